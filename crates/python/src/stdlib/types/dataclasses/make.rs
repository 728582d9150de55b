//! What the `dataclass` decorator does to a class.

use modelpad_value::builtins::MEMBER_DESCRIPTOR;
use modelpad_value::exception::EXCEPTION;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Instance, Member, Result, Str, Value, type_error, value_error,
};

use super::field::{KW_ONLY_TYPE, slots_repr};
use super::{FIELDS, Field, FieldKind, as_field, field_objects, init, methods, stored_fields};
use crate::stdlib::types::abc::{ABC_META, compute_abstract_methods};
use crate::stdlib::types::inspect::signature;
use crate::stdlib::types::support::own_annotations;
use crate::stdlib::types::typing::{Form, Qualifier, form, module_globals};

const PARAMS: &str = "__dataclass_params__";

/// The arguments of the `dataclass` decorator.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "each field is the argument of that name")]
pub struct Options {
    pub init: bool,
    pub repr: bool,
    pub eq: bool,
    pub order: bool,
    pub unsafe_hash: bool,
    pub frozen: bool,
    pub match_args: bool,
    pub kw_only: bool,
    pub slots: bool,
    pub weakref_slot: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            init: true,
            repr: true,
            eq: true,
            order: false,
            unsafe_hash: false,
            frozen: false,
            match_args: true,
            kw_only: false,
            slots: false,
            weakref_slot: false,
        }
    }
}

impl Options {
    /// Reads the keyword arguments of `function`, which are all options.
    pub fn from_keywords(function: &str, keywords: &[(Str, Value)]) -> Result<Self> {
        let mut options = Self::default();
        for (name, value) in keywords {
            let mut switches = options.switches().into_iter();
            let Some((_, switch)) = switches.find(|(known, _)| name == known) else {
                return Err(type_error(format!(
                    "{function}() got an unexpected keyword argument '{name}'"
                )));
            };
            *switch = value.truthy()?;
        }
        Ok(options)
    }

    fn switches(&mut self) -> [(&'static str, &mut bool); 10] {
        [
            ("init", &mut self.init),
            ("repr", &mut self.repr),
            ("eq", &mut self.eq),
            ("order", &mut self.order),
            ("unsafe_hash", &mut self.unsafe_hash),
            ("frozen", &mut self.frozen),
            ("match_args", &mut self.match_args),
            ("kw_only", &mut self.kw_only),
            ("slots", &mut self.slots),
            ("weakref_slot", &mut self.weakref_slot),
        ]
    }

    fn into_value(mut self) -> Value {
        static CLASS: ClassDef = ClassDef::new("dataclasses", "_DataclassParams").members(&[
            Member::nullary("__repr__", slots_repr),
            Member::unary("__getattr__", |this, name| {
                let name = name.expect_str()?;
                this.expect_instance()?
                    .slot(name)
                    .ok_or_else(|| this.no_attribute(name))
            }),
        ]);
        let slots = self
            .switches()
            .map(|(name, on)| (Str::intern(name), Value::Bool(*on)));
        Instance::from_parts(CLASS.class(), None, slots).into()
    }
}

/// The options that a dataclass, or the nearest one among its bases, was made with.
pub fn options(class: &Class) -> Option<Options> {
    let slots = class.lookup(PARAMS)?.as_instance()?.slots();
    Options::from_keywords(PARAMS, &slots).ok()
}

/// `dataclass(class, **options)`. With `slots`, the result is a new class.
pub fn make(class: &Class, options: Options) -> Result<Class> {
    let this = Value::from(class);
    this.generic_set_attr(PARAMS, Some(options.into_value()))?;
    let all = Dict::new();
    for inherited in class
        .mro()
        .skip(1)
        .collect::<Vec<_>>()
        .into_iter()
        .rev()
        .flat_map(field_objects)
    {
        all.insert(inherited.attr("name")?, inherited)?;
    }
    add_own_fields(class, options, &all)?;
    check_frozen_like_bases(class, options)?;
    class.set(FIELDS, all);
    if options.order && !options.eq {
        return Err(value_error("eq must be true if order is true"));
    }
    if options.init && !class.dict().has_name("__init__") {
        class.set("__init__", init::generate(class, options)?);
    }
    methods::add(class, options)?;
    if !class.doc().truthy()? {
        class.set(
            "__doc__",
            format!("{}{}", class.name(), signature_text(&this)?),
        );
    }
    if options.weakref_slot && !options.slots {
        return Err(type_error("weakref_slot is True but slots is False"));
    }
    let class = if options.slots {
        with_slots(class)?
    } else {
        class.clone()
    };
    if class.metaclass().inherits(&ABC_META) {
        compute_abstract_methods(&class)?;
    }
    Ok(class)
}

fn signature_text(class: &Value) -> Result<String> {
    match signature(class).and_then(|signature| signature.text()) {
        Err(error) if error.is_a(&EXCEPTION) => Ok(String::new()),
        text => Ok(text?.replace(" -> None", "")),
    }
}

fn add_own_fields(class: &Class, options: Options, all: &Dict) -> Result<()> {
    let (mut kw_only, mut has_marker) = (options.kw_only, false);
    let annotations = own_annotations(class);
    for (name, annotation) in &annotations {
        let head = resolve_head(class, annotation);
        if head.is_a(&KW_ONLY_TYPE) {
            if has_marker {
                return Err(type_error(format!(
                    "'{name}' is KW_ONLY, but KW_ONLY has already been specified"
                )));
            }
            (kw_only, has_marker) = (true, true);
            continue;
        }
        let assigned = Value::from(class).attr_opt(name)?;
        let assigned = assigned.filter(|it| !it.is_a(&MEMBER_DESCRIPTOR));
        let declared = assigned.as_ref().and_then(as_field);
        let object = assigned.clone().filter(|_| declared.is_some());
        let mut field = Field {
            name: name.clone(),
            annotation: annotation.clone(),
            kind: kind_of(&head),
            ..declared.unwrap_or_else(|| Field {
                default: assigned.filter(|it| !it.is(&super::missing())),
                ..Field::default()
            })
        };
        check_field(&field)?;
        if field.kind != FieldKind::ClassVar {
            field.kw_only.get_or_insert(kw_only);
        }
        match (&object, &field.default) {
            (Some(_), Some(default)) => class.set(name, default),
            (Some(_), None) => drop(class.dict().remove_name(name)),
            (None, _) => {}
        }
        let object = object.unwrap_or_else(|| Field::default().into_value());
        field.store(object.expect_instance()?);
        all.set_name(name, object);
    }
    match class
        .dict()
        .names()
        .find(|(_, value)| as_field(value).is_some())
    {
        Some((name, _)) => Err(type_error(format!(
            "'{name}' is a field but has no type annotation"
        ))),
        None => Ok(()),
    }
}

/// For a string such as `'typing.ClassVar[int]'`, what the name that it starts with stands for.
fn resolve_head(class: &Class, annotation: &Value) -> Value {
    let resolved = annotation.as_str().and_then(|source| {
        let mut path = source.split('[').next()?.split('.').map(str::trim);
        let first = module_globals(&class.module())?
            .as_dict()?
            .get_name(path.next()?)?;
        path.try_fold(first, |owner, name| owner.attr(name).ok())
    });
    resolved.unwrap_or_else(|| annotation.clone())
}

fn kind_of(annotation: &Value) -> FieldKind {
    match form(annotation) {
        Form::Qualified {
            qualifier: Qualifier::ClassVar,
            ..
        } => FieldKind::ClassVar,
        Form::Qualified {
            qualifier: Qualifier::InitVar,
            ..
        } => FieldKind::InitVar,
        _ => FieldKind::Field,
    }
}

fn check_field(field: &Field) -> Result<()> {
    let name = &field.name;
    let default_class = field.default.as_ref().map(Value::class);
    let unhashable =
        default_class.filter(|it| it.lookup("__hash__").is_some_and(|it| it.is_none()));
    match (field.kind, unhashable) {
        (FieldKind::Field, Some(class)) => Err(value_error(format!(
            "mutable default {:?} for field {name} is not allowed: use default_factory",
            Value::from(class)
        ))),
        (FieldKind::Field, None) => Ok(()),
        _ if field.default_factory.is_some() => Err(type_error(format!(
            "field {name} cannot have a default factory"
        ))),
        (FieldKind::ClassVar, _) if field.kw_only.is_some() => Err(type_error(format!(
            "field {name} is a ClassVar but specifies kw_only"
        ))),
        _ => Ok(()),
    }
}

fn check_frozen_like_bases(class: &Class, own: Options) -> Result<()> {
    let inherited: Vec<Options> = class.mro().skip(1).filter_map(options).collect();
    match (inherited.iter().any(|base| base.frozen), own.frozen) {
        (true, false) => Err(type_error(
            "cannot inherit non-frozen dataclass from a frozen one",
        )),
        (false, true) if !inherited.is_empty() => Err(type_error(
            "cannot inherit frozen dataclass from a non-frozen one",
        )),
        _ => Ok(()),
    }
}

fn with_slots(class: &Class) -> Result<Class> {
    if class.dict().has_name("__slots__") {
        return Err(type_error(format!(
            "{} already specifies __slots__",
            class.name()
        )));
    }
    let namespace = class.dict().copy();
    let names = stored_fields(class).into_iter().map(|field| field.name);
    let names: Vec<Str> = names
        .inspect(|name| drop(namespace.remove_name(name)))
        .collect();
    let is_inherited = |name: &&Str| {
        let mut inherited = class.bases().iter().filter_map(|base| base.lookup(*name));
        inherited.any(|it| it.is_a(&MEMBER_DESCRIPTOR))
    };
    namespace.set_name(
        "__slots__",
        Value::tuple(names.iter().filter(|it| !is_inherited(it))),
    );
    namespace.set_name("__qualname__", class.qualname());
    if options(class).is_some_and(|options| options.frozen) {
        methods::add_state_methods(&namespace, names);
    }
    let parts = [
        class.name().into(),
        Value::tuple(class.bases()),
        namespace.into(),
    ];
    class
        .metaclass()
        .call(Args::from(&parts))?
        .expect_class()
        .cloned()
}
