//! `typing.get_type_hints`.

use modelpad_value::{Class, Dict, Module, Result, Value, run, type_error};

use super::alias::{Alias, Style};
use super::{Special, evaluate, with_args};
use crate::stdlib::types::inspect::unwrap;

/// `sys.modules[name].__dict__`, if that module is loaded.
pub fn module_globals(name: &str) -> Option<Value> {
    let modules = run::import("sys", "modules").ok()?;
    let module = modules.as_dict()?.get_name(name)?;
    module.instance_dict().map(Value::from)
}

/// The annotations of a class with its bases, a function or a module, evaluated.
pub fn type_hints(
    object: &Value,
    globals: Option<&Value>,
    locals: Option<&Value>,
    include_extras: bool,
) -> Result<Dict> {
    let hints = Dict::new();
    if object
        .attr_opt("__no_type_check__")?
        .unwrap_or_default()
        .truthy()?
    {
        return Ok(hints);
    }
    match object {
        Value::Class(class) => {
            for base in class.mro().rev() {
                add_class_hints(&hints, base, globals, locals)?;
            }
        }
        _ => add_own_hints(&hints, object, globals, locals)?,
    }
    if !include_extras {
        for (name, hint) in hints.copy().iter() {
            hints.insert(name, without_extras(&hint)?)?;
        }
    }
    Ok(hints)
}

fn add_class_hints(
    hints: &Dict,
    class: &Class,
    globals: Option<&Value>,
    locals: Option<&Value>,
) -> Result<()> {
    let Some(Value::Dict(annotations)) = class.dict().get_name("__annotations__") else {
        return Ok(());
    };
    let module = module_globals(&class.module()).unwrap_or_else(|| Dict::new().into());
    let body = Value::from(class.dict().copy());
    // With no namespaces given, the module's names win over the class's own.
    let (globals, locals) = match (globals, locals) {
        (None, None) => (&body, &module),
        _ => (globals.unwrap_or(&module), locals.unwrap_or(&body)),
    };
    let locals = with_type_params(&class.into(), locals)?;
    add_evaluated(hints, &annotations, globals, &locals)
}

fn add_own_hints(
    hints: &Dict,
    object: &Value,
    globals: Option<&Value>,
    locals: Option<&Value>,
) -> Result<()> {
    let is_module = object.downcast::<Module>().is_some();
    let annotations = match object.attr_opt("__annotations__")? {
        Some(annotations) => annotations.expect_dict()?.clone(),
        None if is_module || crate::stdlib::types::inspect::is_routine(object) => return Ok(()),
        None => {
            return Err(type_error(format!(
                "{object:?} is not a module, class, method, or function."
            )));
        }
    };
    let globals = match globals {
        Some(globals) => Some(globals.clone()),
        None if is_module => object.attr_opt("__dict__")?,
        None => unwrap(object)?.attr_opt("__globals__")?,
    };
    let globals = globals.unwrap_or_else(|| Dict::new().into());
    let locals = with_type_params(object, locals.unwrap_or(&globals))?;
    add_evaluated(hints, &annotations, &globals, &locals)
}

fn add_evaluated(hints: &Dict, annotations: &Dict, globals: &Value, locals: &Value) -> Result<()> {
    for (name, annotation) in annotations.iter() {
        hints.insert(name, evaluate(&annotation, globals, locals)?)?;
    }
    Ok(())
}

fn with_type_params(owner: &Value, locals: &Value) -> Result<Value> {
    let type_params = owner.attr_opt("__type_params__")?.unwrap_or_default();
    let Some(type_params) = type_params.as_tuple().filter(|it| !it.is_empty()) else {
        return Ok(locals.clone());
    };
    let extended = Dict::new();
    extended.update(locals)?;
    for parameter in type_params.iter() {
        extended.insert(parameter.attr("__name__")?, parameter.clone())?;
    }
    Ok(extended.into())
}

fn without_extras(hint: &Value) -> Result<Value> {
    let _depth = run::descend()?;
    let Some(alias) = hint.downcast::<Alias>() else {
        return Ok(hint.clone());
    };
    match (&alias.style, &alias.args[..]) {
        (
            Style::Annotated(_)
            | Style::Special(Special::Required | Special::NotRequired | Special::ReadOnly),
            [inner],
        ) => without_extras(inner),
        (_, args) => {
            let stripped = args
                .iter()
                .map(without_extras)
                .collect::<Result<Vec<_>>>()?;
            if stripped.iter().zip(args).all(|(new, old)| new.is(old)) {
                return Ok(hint.clone());
            }
            with_args(hint, stripped)
        }
    }
}
