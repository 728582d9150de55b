//! The functions of the `dataclasses` module.

use modelpad_value::builtins::{DICT, TUPLE};
use modelpad_value::{Args, Dict, Result, Value, run, type_error};

use super::{FieldKind, Options, as_field, field_objects, make, stored_fields};
use crate::stdlib::types::support::{calling_module, is_identifier, is_keyword};
use crate::stdlib::types::types_module::new_class;

pub(super) fn dataclass(args: Args) -> Result<Value> {
    let ([], [class]) = Args::from(args.positional).bind("dataclass", [], ["cls"])?;
    let options = Options::from_keywords("dataclass", args.keywords)?;
    let decorate = move |class: &Value| match class {
        Value::Class(class) => make(class, options).map(Value::from),
        other => Err(other.no_attribute("__mro__")),
    };
    match class.and_then(Value::non_none) {
        Some(class) => decorate(class),
        None => Ok(Value::function("dataclass.<locals>.wrap", move |args| {
            decorate(args.bind("wrap", ["cls"], [])?.0[0])
        })),
    }
}

pub(super) fn is_dataclass(args: Args) -> Result<Value> {
    let ([object], []) = args.bind("is_dataclass", ["obj"], [])?;
    let class = object.as_class().cloned().unwrap_or_else(|| object.class());
    Ok(super::is_dataclass(&class).into())
}

pub(super) fn fields(args: Args) -> Result<Value> {
    let ([object], []) = args.bind("fields", ["class_or_instance"], [])?;
    let Some(Value::Dict(all)) = object.attr_opt(super::FIELDS)? else {
        return Err(type_error(
            "must be called with a dataclass type or instance",
        ));
    };
    let is_stored = |it: &Value| as_field(it).is_some_and(|it| it.kind == FieldKind::Field);
    Ok(Value::tuple(all.values().filter(is_stored)))
}

fn check_instance(function: &str, object: &Value) -> Result<()> {
    if super::is_dataclass(&object.class()) {
        return Ok(());
    }
    Err(type_error(format!(
        "{function}() should be called on dataclass instances"
    )))
}

pub(super) fn asdict(args: Args) -> Result<Value> {
    let ([object], [], [factory]) = args.bind_all("asdict", ["obj"], [], ["dict_factory"])?;
    check_instance("asdict", object)?;
    unfold(object, Shape::Pairs, factory.unwrap_or(&(&DICT).into()))
}

/// `dataclasses.asdict(instance)`.
pub fn as_dict(instance: &Value) -> Result<Value> {
    asdict(Args::from(std::slice::from_ref(instance)))
}

pub(super) fn astuple(args: Args) -> Result<Value> {
    let ([object], [], [factory]) = args.bind_all("astuple", ["obj"], [], ["tuple_factory"])?;
    check_instance("astuple", object)?;
    unfold(object, Shape::Values, factory.unwrap_or(&(&TUPLE).into()))
}

/// What the factory is given for each dataclass.
#[derive(Clone, Copy)]
enum Shape {
    Pairs,
    Values,
}

fn unfold(object: &Value, shape: Shape, factory: &Value) -> Result<Value> {
    let _depth = run::descend()?;
    run::tick()?;
    let (class, inner) = (object.class(), |it: &Value| unfold(it, shape, factory));
    if super::is_dataclass(&class) {
        let items = stored_fields(&class).into_iter().map(|field| {
            let value = inner(&object.attr(&field.name)?)?;
            Ok(match shape {
                Shape::Pairs => Value::tuple([field.name.into(), value]),
                Shape::Values => value,
            })
        });
        return factory.call(&[Value::List(items.collect::<Result<_>>()?)]);
    }
    match object.base() {
        Value::List(_) | Value::Tuple(_) => {
            let items = object
                .to_vec()?
                .iter()
                .map(inner)
                .collect::<Result<Vec<_>>>()?;
            match class.lookup("_fields") {
                Some(_) => class.call(&items),
                None => class.call(&[Value::list(items)]),
            }
        }
        Value::Dict(entries) => {
            let unfolded = Dict::new();
            for (key, value) in entries.iter() {
                unfolded.insert(inner(&key)?, inner(&value)?)?;
            }
            let default_factory = object.attr_opt("default_factory")?;
            class.call(
                &default_factory
                    .into_iter()
                    .chain([unfolded.into()])
                    .collect::<Vec<_>>(),
            )
        }
        Value::Object(_) | Value::Instance(_) | Value::Set(_) => {
            run::import("copy", "deepcopy")?.call(std::slice::from_ref(object))
        }
        _ => Ok(object.clone()),
    }
}

pub(super) fn replace(args: Args) -> Result<Value> {
    let ([object], []) = Args::from(args.positional).bind("replace", ["obj"], [])?;
    check_instance("replace", object)?;
    let changes = args.keywords_dict();
    for field in field_objects(&object.class()).iter().filter_map(as_field) {
        let name = &field.name;
        match (field.kind, field.init, changes.has_name(name)) {
            (FieldKind::ClassVar, ..) | (_, true, true) | (_, false, false) => {}
            (_, false, true) => {
                return Err(type_error(format!(
                    "field {name} is declared with init=False, it cannot be specified with \
                     replace()"
                )));
            }
            (FieldKind::InitVar, ..) if field.default.is_none() => {
                return Err(type_error(format!(
                    "InitVar '{name}' must be specified with replace()"
                )));
            }
            _ => changes.set_name(name, object.attr(name)?),
        }
    }
    object.class().call(Args::new(&[], &changes.to_keywords()?))
}

pub(super) fn make_dataclass(args: Args) -> Result<Value> {
    let own = ["bases", "namespace", "module"];
    let (named, options) = args.partition_keywords(&[&["cls_name", "fields"], &own[..]].concat());
    let ([name, fields], [], [bases, extra, module]) = Args::new(args.positional, &named)
        .bind_all("make_dataclass", ["cls_name", "fields"], [], own)?;
    let (namespace, annotations) = (Dict::new(), Dict::new());
    extra
        .and_then(Value::non_none)
        .map(|it| namespace.update(it))
        .transpose()?;
    for item in fields.to_vec()? {
        let parts = match item {
            Value::Str(_) => vec![item.clone(), "typing.Any".into()],
            _ => item.to_vec()?,
        };
        let ([name, annotation], default @ ([] | [_])) = parts.split_at(parts.len().min(2)) else {
            return Err(type_error(format!("Invalid field: {item:?}")));
        };
        check_field_name(name, &annotations)?;
        annotations.insert(name.clone(), annotation.clone())?;
        if let [default] = default {
            namespace.insert(name.clone(), default.clone())?;
        }
    }
    namespace.set_name("__annotations__", annotations);
    let module = module.and_then(Value::non_none).cloned();
    namespace.set_name("__module__", module.unwrap_or_else(calling_module));
    let bases = bases.map_or(Ok(Vec::new()), Value::to_vec)?;
    let class = new_class(name.expect_str()?, &bases.into(), Vec::new(), |body| {
        namespace
            .iter()
            .try_for_each(|(key, value)| body.set_item(key, value))
    })?;
    let options = Options::from_keywords("make_dataclass", &options.to_keywords()?)?;
    Ok(make(class.expect_class()?, options)?.into())
}

fn check_field_name(name: &Value, earlier: &Dict) -> Result<()> {
    let complaint = match name.as_str() {
        Some(text) if is_keyword(text) => "Field names must not be keywords",
        Some(text) if earlier.has_name(text) => "Field name duplicated",
        Some(text) if is_identifier(text) => return Ok(()),
        _ => "Field names must be valid identifiers",
    };
    Err(type_error(format!("{complaint}: {name:?}")))
}
