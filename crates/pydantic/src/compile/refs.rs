//! The `ref` strings that name types in a schema. JSON Schema's `$defs` names are cut from them.

use modelpad_python::types::typing::{self, TypeAlias};
use modelpad_value::{Class, Result, Str, Value};

use crate::model::Model;
use crate::repr::display_as_type;

/// The ref of a model class. `args` stand in for those of a generic model not yet subscripted.
pub(crate) fn model_ref(class: &Class, args: Option<&[Value]>) -> Result<Str> {
    let generic = Model::of(class).map(|model| model.generic());
    match generic
        .as_ref()
        .and_then(|it| Some((it.origin.as_ref()?, &it.args)))
    {
        Some((origin, own)) => class_ref(origin, own),
        None => class_ref(class, args.unwrap_or_default()),
    }
}

pub(super) fn class_ref(class: &Class, args: &[Value]) -> Result<Str> {
    compose(&class.module(), &class.qualname(), &class.into(), args)
}

pub(super) fn alias_ref(alias: &Value, definition: &TypeAlias, args: &[Value]) -> Result<Str> {
    let module = definition.module().as_str();
    let module = module.map_or("<No __module__>", Str::as_str);
    compose(module, definition.name(), alias, args)
}

/// The ref of an annotation that has a schema hook, if it is of a kind that can have one.
pub(super) fn hooked_ref(annotation: &Value) -> Result<Option<Str>> {
    match annotation.as_class() {
        Some(class) if typing::get_origin(annotation).is_none() => model_ref(class, None).map(Some),
        _ => Ok(None),
    }
}

fn compose(module: &str, name: &str, identity: &Value, args: &[Value]) -> Result<Str> {
    let base = [module, ".", name, ":", &identity.id().to_string()].concat();
    if args.is_empty() {
        return Ok(base.into());
    }
    let shown: Result<Vec<String>> = args.iter().map(argument_ref).collect();
    Ok(format!("{base}[{}]", shown?.join(",")).into())
}

fn argument_ref(argument: &Value) -> Result<String> {
    Ok(match argument.as_str() {
        Some(text) => format!("{text}:str-{}", argument.id()),
        None => format!("{}:{}", display_as_type(argument)?, argument.id()),
    })
}
