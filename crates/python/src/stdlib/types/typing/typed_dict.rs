//! `TypedDict`, from `typing` and from `typing_extensions`.

use modelpad_value::builtins::{DICT, TYPE};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Set, Str, Value, type_error,
};

use super::build::type_argument;
use super::forward_ref::ForwardRef;
use super::{Form, GENERIC, Qualifier, form, no_extra_items};
use crate::stdlib::types::support::{ClassParts, calling_module, own_annotations};

/// What a `TypedDict` class declares, with all that it inherits.
pub struct TypedDictInfo {
    /// Each key with its annotation, unevaluated and with its qualifiers.
    pub annotations: Vec<(Str, Value)>,
    /// `__required_keys__`.
    pub required_keys: Vec<Str>,
    /// `__readonly_keys__`.
    pub readonly_keys: Vec<Str>,
    /// `__total__`.
    pub total: bool,
    /// `__closed__`.
    pub closed: Option<bool>,
    /// `__extra_items__`, if it was given.
    pub extra_items: Option<Value>,
}

/// Describes a `TypedDict` class; `None` for any other class.
pub fn typed_dict(class: &Class) -> Option<TypedDictInfo> {
    let metaclass = class.metaclass();
    if !metaclass.is(&META) && !metaclass.is(&EXTENDED_META) {
        return None;
    }
    let own = |name| class.dict().get_name(name);
    let keys = |name| {
        let keys = own(name).and_then(|keys| keys.as_set().map(Set::iter));
        let keys = keys.into_iter().flatten();
        keys.filter_map(|key| key.as_str().cloned()).collect()
    };
    Some(TypedDictInfo {
        annotations: own_annotations(class),
        required_keys: keys("__required_keys__"),
        readonly_keys: keys("__readonly_keys__"),
        total: own("__total__").and_then(|it| it.as_bool()).unwrap_or(true),
        closed: own("__closed__").and_then(|it| it.as_bool()),
        extra_items: own("__extra_items__").filter(|it| !it.is(&no_extra_items())),
    })
}

static META_MEMBERS: &[Member] = &[
    Member::constructor(define),
    Member::method("__call__", |_, args| DICT.class().call(args)),
    Member::unary("__instancecheck__", refuse_check),
    Member::unary("__subclasscheck__", refuse_check),
];

pub(super) static META: ClassDef = ClassDef::new("typing", "_TypedDictMeta")
    .bases(&[&TYPE])
    .members(META_MEMBERS);
static EXTENDED_META: ClassDef = ClassDef::new("typing_extensions", "_TypedDictMeta")
    .bases(&[&TYPE])
    .members(META_MEMBERS);
static BASE: ClassDef = ClassDef::new("typing", "TypedDict").metaclass(&META);
static EXTENDED_BASE: ClassDef =
    ClassDef::new("typing_extensions", "TypedDict").metaclass(&EXTENDED_META);

fn refuse_check(_: &Value, _: &Value) -> Result<Value> {
    Err(type_error(
        "TypedDict does not support instance and class checks",
    ))
}

fn define(metaclass: &Class, args: Args) -> Result<Value> {
    let parts = ClassParts::of(args)?;
    let options = Args::new(&[], args.keywords);
    let names = ["total", "closed", "extra_items"];
    let [total, closed, extra_items] = if metaclass.is(&EXTENDED_META) {
        options.bind_all("_TypedDictMeta.__new__", [], [], names)?.2
    } else {
        [
            options.bind("_TypedDictMeta.__new__", [], ["total"])?.1[0],
            None,
            None,
        ]
    };
    if (parts.bases.iter()).any(|base| base.metaclass() != *metaclass && !base.is(&GENERIC)) {
        return Err(type_error(
            "cannot inherit from both a TypedDict type and a non-TypedDict base class",
        ));
    }
    let extra_items = extra_items.filter(|it| !it.is(&no_extra_items()));
    if closed.is_some_and(|it| !it.is_none()) && extra_items.is_some() {
        return Err(type_error("Cannot combine closed=True and extra_items"));
    }
    let is_generic = parts.bases.iter().any(|base| base.inherits(&GENERIC));
    let bases = is_generic
        .then(|| GENERIC.class())
        .into_iter()
        .chain([DICT.class()]);
    let bases: Vec<Class> = bases.collect();
    let class = Class::create(metaclass, parts.name, &bases, &parts.namespace, &[])?;
    if !class.dict().has_name("__orig_bases__") {
        class.set("__orig_bases__", Value::tuple(&parts.bases));
    }
    let total = total.cloned().unwrap_or(Value::Bool(true));
    collect_keys(&class, &parts.bases, total.truthy()?)?;
    class.set("__total__", total);
    if metaclass.is(&EXTENDED_META) {
        class.set("__closed__", closed);
        class.set(
            "__extra_items__",
            extra_items.cloned().unwrap_or_else(no_extra_items),
        );
    }
    Ok(class.into())
}

struct Key {
    name: Str,
    annotation: Value,
    required: bool,
    readonly: bool,
}

fn collect_keys(class: &Class, bases: &[Class], total: bool) -> Result<()> {
    let mut keys = indexmap::IndexMap::new();
    for base in bases.iter().filter_map(typed_dict) {
        for (name, annotation) in base.annotations {
            let key = Key {
                required: base.required_keys.contains(&name),
                readonly: base.readonly_keys.contains(&name),
                name,
                annotation,
            };
            keys.insert(key.name.clone(), key);
        }
    }
    let complaint = "TypedDict('Name', {f0: t0, f1: t1, ...}); each t must be a type";
    for (name, annotation) in own_annotations(class) {
        let annotation = match annotation {
            Value::Str(source) => ForwardRef::in_module(source, Some(class.module()))?,
            _ => type_argument(&annotation, complaint)?,
        };
        let found = qualifiers(&annotation);
        let key = Key {
            required: found.contains(&Qualifier::Required)
                || (total && !found.contains(&Qualifier::NotRequired)),
            readonly: found.contains(&Qualifier::ReadOnly),
            name,
            annotation,
        };
        keys.insert(key.name.clone(), key);
    }
    let those = |wanted: fn(&Key) -> bool| {
        let names = keys.values().filter(|key| wanted(key)).map(|key| &key.name);
        Value::FrozenSet(Set::from_names(names))
    };
    let annotations = keys.values().map(|key| (&key.name, &key.annotation));
    class.set("__annotations__", Dict::from_names(annotations));
    class.set("__required_keys__", those(|key| key.required));
    class.set("__optional_keys__", those(|key| !key.required));
    class.set("__readonly_keys__", those(|key| key.readonly));
    class.set("__mutable_keys__", those(|key| !key.readonly));
    Ok(())
}

fn qualifiers(mut annotation: &Value) -> Vec<Qualifier> {
    let mut found = Vec::new();
    loop {
        annotation = match form(annotation) {
            Form::Annotated { inner, .. } => inner,
            Form::Qualified {
                qualifier,
                inner: Some(inner),
            } => {
                found.push(qualifier);
                inner
            }
            _ => return found,
        };
    }
}

/// `TypedDict` itself, which is both a function and something to inherit from.
struct Factory(&'static ClassDef);

pub(super) fn factory() -> Result<Value> {
    Ok(Value::object(Factory(&BASE)))
}

pub(super) fn extended_factory() -> Result<Value> {
    Ok(Value::object(Factory(&EXTENDED_BASE)))
}

impl Object for Factory {
    fn class(&self) -> Class {
        FACTORY.class()
    }
}

static FACTORY: ClassDef = ClassDef::new("typing_extensions", "_TypedDictSpecialForm").members(&[
    Member::getter("__name__", |_| Ok("TypedDict".into())),
    Member::nullary("__repr__", |this| Ok(base(this)?.full_name().into())),
    Member::unary("__mro_entries__", |this, _| Ok(Value::tuple([base(this)?]))),
    Member::method("__call__", |this, args| {
        let positional = Args::from(args.positional);
        let ([name], [fields]) = positional.bind("TypedDict", ["typename"], ["fields"])?;
        let annotations = Dict::new();
        if let Some(fields) = fields.and_then(Value::non_none) {
            annotations.update(fields)?;
        }
        let namespace = Dict::from_names([
            ("__annotations__", annotations.into()),
            ("__module__", calling_module()),
            ("__orig_bases__", Value::tuple([this])),
        ]);
        let parts = [
            name.clone(),
            Value::Tuple(Default::default()),
            namespace.into(),
        ];
        define(&base(this)?.metaclass(), Args::new(&parts, args.keywords))
    }),
]);

fn base(factory: &Value) -> Result<Class> {
    Ok(factory.expect::<Factory>()?.0.class())
}
