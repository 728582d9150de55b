//! `collections.namedtuple` and `typing.NamedTuple`.

use modelpad_value::builtins::{StaticMethod, TUPLE, TYPE};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Instance, Member, Object, Result, Str, Value, attribute_error,
    type_error, value_error,
};

use super::inspect::{Parameter, Signature};
use super::support::{
    ClassParts, calling_module, flag, is_identifier, is_keyword, join, own_annotations,
    split_names, tuple_of_class,
};
use super::typing::{GENERIC, type_argument};

/// What a named tuple class declares.
pub struct NamedTupleInfo {
    /// `_fields`.
    pub fields: Vec<Str>,
    /// `_field_defaults`.
    pub defaults: Vec<(Str, Value)>,
    /// The annotations of the fields; none for a plain `namedtuple`.
    pub annotations: Vec<(Str, Value)>,
}

/// Describes a named tuple class; `None` for any other class.
pub fn named_tuple(class: &Class) -> Option<NamedTupleInfo> {
    let (owner, fields) = class
        .find("_fields".into())
        .filter(|_| class.inherits(&TUPLE))?;
    let fields = fields.as_tuple()?.iter();
    Some(NamedTupleInfo {
        fields: fields.filter_map(Value::as_str).cloned().collect(),
        defaults: class
            .lookup("_field_defaults")?
            .as_dict()?
            .names()
            .collect(),
        annotations: own_annotations(owner),
    })
}

/// `collections.namedtuple`.
pub(crate) fn namedtuple(args: Args) -> Result<Value> {
    let ([name, fields], [], [rename, defaults, module]) = args.bind_all(
        "namedtuple",
        ["typename", "field_names"],
        [],
        ["rename", "defaults", "module"],
    )?;
    let names = split_names(fields)?
        .iter()
        .map(Value::str)
        .collect::<Result<Vec<_>>>()?;
    let names = checked_names(names, flag(rename, false)?)?;
    let mut fields: Vec<Parameter> = names.into_iter().map(Parameter::plain).collect();
    let defaults = defaults
        .and_then(Value::non_none)
        .map_or(Ok(Vec::new()), Value::to_vec)?;
    if defaults.len() > fields.len() {
        return Err(type_error("Got more default values than field names"));
    }
    for (field, default) in fields.iter_mut().rev().zip(defaults.into_iter().rev()) {
        field.default = Some(default);
    }
    let module = module.and_then(Value::non_none).cloned();
    let namespace = Dict::from_names([("__module__", module.unwrap_or_else(calling_module))]);
    build(name.str()?, &[TUPLE.class()], fields, &namespace)
}

fn check_identifier(name: &str) -> Result<()> {
    let rule = match name {
        _ if !is_identifier(name) => "must be valid identifiers",
        _ if is_keyword(name) => "cannot be a keyword",
        _ => return Ok(()),
    };
    let name = Value::from(name);
    Err(value_error(format!(
        "Type names and field names {rule}: {name:?}"
    )))
}

fn checked_names(names: Vec<Str>, rename: bool) -> Result<Vec<Str>> {
    let mut checked: Vec<Str> = Vec::new();
    for name in names {
        let outcome = check_identifier(&name).and_then(|()| match &name {
            _ if name.starts_with('_') => Err(value_error(format!(
                "Field names cannot start with an underscore: '{name}'"
            ))),
            _ if checked.contains(&name) => Err(value_error(format!(
                "Encountered duplicate field name: '{name}'"
            ))),
            _ => Ok(name.clone()),
        });
        checked.push(match outcome {
            Err(_) if rename => format!("_{}", checked.len()).into(),
            outcome => outcome?,
        });
    }
    Ok(checked)
}

/// `body` holds what the class has besides the parts of every named tuple.
fn build(name: Str, bases: &[Class], fields: Vec<Parameter>, body: &Dict) -> Result<Value> {
    check_identifier(&name)?;
    let names: Vec<&str> = fields.iter().map(|field| field.name.as_str()).collect();
    let defaults = fields
        .iter()
        .filter_map(|it| Some((&it.name, it.default.as_ref()?)));
    let comma = if names.len() == 1 { "," } else { "" };
    let namespace = METHODS.class().dict().copy();
    namespace.set_name("__doc__", format!("{name}({}{comma})", names.join(", ")));
    namespace.set_name("__slots__", Value::Tuple(Default::default()));
    namespace.set_name("_fields", Value::tuple(names.clone()));
    namespace.set_name("__match_args__", Value::tuple(names.clone()));
    namespace.set_name("_field_defaults", Dict::from_names(defaults));
    namespace.extend(body)?;
    for (position, field) in names.into_iter().enumerate() {
        namespace.set_name(field, Value::object(FieldGetter(position)));
    }
    let signature = Signature {
        parameters: [vec![Parameter::plain("_cls")], fields].concat(),
        return_annotation: None,
    };
    let new = signature.function(&format!("{name}.__new__"), |bound| {
        tuple_of_class(bound[0].expect_class()?, bound[1..].to_vec())
    })?;
    namespace.set_name("__new__", StaticMethod::wrap(new));
    Ok(Class::create(&TYPE.class(), name, bases, &namespace, &[])?.into())
}

/// Holds the methods that are copied into each named tuple class.
static METHODS: ClassDef = ClassDef::new("collections", "namedtuple").members(&[
    Member::class_method("_make", |class, args| {
        let ([items], []) = args.bind("_make", ["iterable"], [])?;
        let (items, expected) = (
            items.to_vec()?,
            Value::from(class).attr("_fields")?.length()?,
        );
        if items.len() != expected {
            return Err(type_error(format!(
                "Expected {expected} arguments, got {}",
                items.len()
            )));
        }
        tuple_of_class(class, items)
    }),
    Member::method("_replace", replace),
    Member::method("__replace__", replace),
    Member::nullary("_asdict", |this| {
        Ok(Dict::from_pairs(entries(this)?)?.into())
    }),
    Member::nullary("__getnewargs__", |this| {
        Ok(this.expect_tuple()?.clone().into())
    }),
    Member::nullary("__repr__", |this| {
        let show = |(name, value): (Value, Value)| Ok(format!("{}={}", name.str()?, value.repr()?));
        let fields = join(entries(this)?.into_iter().map(show), ", ")?;
        Ok(format!("{}({fields})", this.type_name()).into())
    }),
]);

fn entries(this: &Value) -> Result<Vec<(Value, Value)>> {
    let names = this.attr("_fields")?.to_vec()?.into_iter();
    Ok(names.zip(this.expect_tuple()?.iter().cloned()).collect())
}

fn replace(this: &Value, args: Args) -> Result<Value> {
    Args::from(args.positional).bind("_replace", [], [])?;
    let changes = args.keywords_dict();
    let items = entries(this)?.into_iter();
    let items = items.map(|(name, value)| Ok(changes.remove(&name)?.unwrap_or(value)));
    let items = items.collect::<Result<Vec<_>>>()?;
    if !changes.is_empty() {
        let unknown = Value::list(changes.keys());
        return Err(type_error(format!(
            "Got unexpected field names: {unknown:?}"
        )));
    }
    tuple_of_class(&this.class(), items)
}

/// The descriptor of the field at this position.
struct FieldGetter(usize);

impl Object for FieldGetter {
    fn class(&self) -> Class {
        FIELD_GETTER.class()
    }
}

static FIELD_GETTER: ClassDef = ClassDef::new("collections", "_tuplegetter").members(&[
    Member::method("__get__", |this, args| {
        match args.unpack::<1, 1>("__get__")? {
            ([Value::None], _) => Ok(this.clone()),
            ([tuple], _) => tuple
                .base()
                .get_item(&this.expect::<FieldGetter>()?.0.into()),
        }
    }),
    Member::method("__set__", |_, _| {
        Err(attribute_error("can't set attribute"))
    }),
    Member::method("__delete__", |_, _| {
        Err(attribute_error("can't delete attribute"))
    }),
    Member::nullary("__repr__", |this| {
        let FieldGetter(position) = this.expect()?;
        Ok(format!("_tuplegetter({position}, 'Alias for field number {position}')").into())
    }),
]);

/// `typing.NamedTuple`, which is both a function and something to inherit from.
pub(super) fn factory() -> Result<Value> {
    Ok(super::support::singleton("NamedTuple", || {
        Instance::new(FACTORY.class()).into()
    }))
}

static FACTORY: ClassDef = ClassDef::new("builtins", "function").members(&[
    Member::getter("__name__", |_| Ok("NamedTuple".into())),
    Member::nullary("__repr__", |this| {
        Ok(format!("<function NamedTuple at {:#x}>", this.id()).into())
    }),
    Member::unary("__mro_entries__", |_, _| Ok(Value::tuple([&BASE]))),
    Member::method("__call__", |this, args| {
        let ([name], [fields]) = Args::from(args.positional).unpack("NamedTuple")?;
        let annotations = args.keywords_dict();
        fields
            .and_then(Value::non_none)
            .map(|it| annotations.update(it))
            .transpose()?;
        define(ClassParts {
            name: name.str()?,
            bases: vec![BASE.class()],
            namespace: Dict::from_names([
                ("__module__", calling_module()),
                ("__annotations__", annotations.into()),
                ("__orig_bases__", Value::tuple([this])),
            ]),
        })
    }),
]);

static META: ClassDef = ClassDef::new("typing", "NamedTupleMeta")
    .bases(&[&TYPE])
    .members(&[Member::constructor(|_, args| define(ClassParts::of(args)?))]);
static BASE: ClassDef = ClassDef::new("typing", "NamedTuple").metaclass(&META);

fn define(parts: ClassParts) -> Result<Value> {
    const RESERVED: &str = "__new__ __init__ __slots__ __getnewargs__ _fields _field_defaults \
        _field_types _make _replace _asdict _source";
    let body = parts.namespace;
    if let Some(name) = RESERVED.split(' ').find(|name| body.has_name(*name)) {
        return Err(attribute_error(format!(
            "Cannot overwrite NamedTuple attribute {name}"
        )));
    }
    let bases = parts.bases.into_iter().map(|base| match base {
        _ if base.is(&BASE) => Ok(TUPLE.class()),
        _ if base.is(&GENERIC) => Ok(base),
        _ => Err(type_error(
            "can only inherit from a NamedTuple type and Generic",
        )),
    });
    let bases = bases.collect::<Result<Vec<_>>>()?;
    let fields = annotated_fields(&body)?;
    let annotations = fields.iter().map(|it| (&it.name, it.annotation.clone()));
    body.set_name("__annotations__", Dict::from_names(annotations));
    if let Some(subscript) = GENERIC.class().lookup("__class_getitem__")
        && bases.len() > 1
    {
        body.set_name("__class_getitem__", subscript);
    }
    build(parts.name, &bases, fields, &body)
}

fn annotated_fields(body: &Dict) -> Result<Vec<Parameter>> {
    let annotations = body
        .get_name("__annotations__")
        .unwrap_or_else(|| Dict::new().into());
    let annotations = annotations.expect_dict()?;
    checked_names(annotations.names().map(|(name, _)| name).collect(), false)?;
    let mut fields: Vec<Parameter> = Vec::new();
    for (name, annotation) in annotations.names() {
        let defaulted = fields.iter().filter(|it| it.default.is_some());
        let defaulted: Vec<&str> = defaulted.map(|it| it.name.as_str()).collect();
        if !body.has_name(&name) && !defaulted.is_empty() {
            let s = if defaulted.len() > 1 { "s" } else { "" };
            return Err(type_error(format!(
                "Non-default namedtuple field {name} cannot follow default field{s} {}",
                defaulted.join(", ")
            )));
        }
        let complaint = format!("field {name} annotation must be a type");
        fields.push(Parameter {
            default: body.get_name(&name),
            annotation: Some(type_argument(&annotation, &complaint)?),
            ..Parameter::plain(name)
        });
    }
    Ok(fields)
}
