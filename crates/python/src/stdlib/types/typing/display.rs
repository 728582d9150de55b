//! The reprs of annotations.

use modelpad_value::{Result, Value, run};

use super::alias::{Alias, Style};
use super::form::is_parameter_expression;
use super::{Special, none_type};
use crate::stdlib::types::support::{join, repr};

/// How `typing` writes a type inside brackets: `int` rather than `<class 'int'>`.
pub fn type_repr(annotation: &Value) -> Result<String> {
    let _depth = run::descend()?;
    match annotation {
        Value::Class(class) => Ok(class.full_name()),
        Value::Ellipsis => Ok("...".into()),
        Value::Tuple(items) => bracketed(items),
        Value::List(items) => bracketed(&items.to_vec()),
        _ if annotation.downcast::<crate::Function>().is_some() => {
            Ok(annotation.attr("__name__")?.str()?.to_string())
        }
        _ => repr(annotation),
    }
}

pub(super) fn alias(alias: &Alias) -> Result<String> {
    let (head, subscript) = match &alias.style {
        Style::Pipe => return join(alias.args.iter().map(union_member), " | "),
        Style::Special(Special::Union) => match alias.optional_of() {
            Some(inner) => ("typing.Optional".into(), type_repr(inner)?),
            None => ("typing.Union".into(), subscript(alias)?),
        },
        Style::Annotated(metadata) => {
            let inner = std::iter::once(type_repr(&alias.origin));
            let items = join(inner.chain(metadata.iter().map(repr)), ", ")?;
            ("typing.Annotated".into(), items)
        }
        Style::Named(bare) => (format!("typing.{}", bare.name), subscript(alias)?),
        Style::Starred => (format!("*{}", type_repr(&alias.origin)?), subscript(alias)?),
        _ => (type_repr(&alias.origin)?, subscript(alias)?),
    };
    Ok(format!("{head}[{subscript}]"))
}

fn subscript(alias: &Alias) -> Result<String> {
    match alias.args.split_last() {
        None => Ok("()".into()),
        Some((result, taken)) if alias.is_callable() && !is_parameter_expression(taken) => {
            Ok(format!("{}, {}", bracketed(taken)?, type_repr(result)?))
        }
        Some(_) => join(alias.args.iter().map(type_repr), ", "),
    }
}

fn bracketed(items: &[Value]) -> Result<String> {
    Ok(format!("[{}]", join(items.iter().map(type_repr), ", ")?))
}

fn union_member(member: &Value) -> Result<String> {
    if member.is(&none_type()) {
        return Ok("None".into());
    }
    type_repr(member)
}
