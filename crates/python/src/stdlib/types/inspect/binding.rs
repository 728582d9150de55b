//! `Signature.bind` and `BoundArguments`.

use modelpad_value::{Args, ClassDef, Dict, Instance, Member, Result, Value, type_error};

use super::signature::SignatureObject;
use super::{Parameter, ParameterKind};
use crate::stdlib::types::support::join;

/// Whether every required parameter must get an argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Completeness {
    Whole,
    Partial,
}

pub(super) fn bind(signature: &Value, args: Args, completeness: Completeness) -> Result<Value> {
    let parameters = &signature.expect::<SignatureObject>()?.0.parameters;
    let (arguments, keywords) = (Dict::new(), args.keywords_dict());
    let mut positional = args.positional.iter().peekable();
    for Parameter {
        name,
        kind,
        default,
        ..
    } in parameters
    {
        let by_keyword = || keywords.remove_name(name);
        let argument = match kind {
            ParameterKind::PositionalOrKeyword
                if positional.peek().is_some() && keywords.has_name(name) =>
            {
                return Err(type_error(format!("multiple values for argument '{name}'")));
            }
            ParameterKind::PositionalOnly => positional.next().cloned(),
            ParameterKind::PositionalOrKeyword => positional.next().cloned().or_else(by_keyword),
            ParameterKind::VarPositional if positional.peek().is_none() => continue,
            ParameterKind::VarPositional => Some(Value::tuple(positional.by_ref())),
            _ if positional.peek().is_some() => break,
            ParameterKind::KeywordOnly => by_keyword(),
            ParameterKind::VarKeyword if keywords.is_empty() => continue,
            ParameterKind::VarKeyword => {
                let rest = keywords.copy();
                keywords.clear();
                Some(rest.into())
            }
        };
        match argument {
            Some(argument) => arguments.set_name(name, argument),
            None if default.is_some() || completeness == Completeness::Partial => {}
            None => {
                let which = if *kind == ParameterKind::KeywordOnly {
                    " keyword-only"
                } else {
                    ""
                };
                return Err(type_error(format!(
                    "missing a required{which} argument: '{name}'"
                )));
            }
        }
    }
    if positional.next().is_some() {
        return Err(type_error("too many positional arguments"));
    }
    if let Some((name, _)) = keywords.names().next() {
        return Err(type_error(format!(
            "got an unexpected keyword argument '{name}'"
        )));
    }
    let slots = [
        ("signature".into(), signature.clone()),
        ("arguments".into(), arguments.into()),
    ];
    Ok(Instance::from_parts(BOUND_ARGUMENTS.class(), None, slots).into())
}

pub(super) static BOUND_ARGUMENTS: ClassDef =
    ClassDef::new("inspect", "BoundArguments").members(&[
        Member::slot("signature"),
        Member::slot("arguments"),
        Member::getter("args", |this| Ok(Value::tuple(as_call(this)?.0))),
        Member::getter("kwargs", |this| Ok(as_call(this)?.1.into())),
        Member::nullary("apply_defaults", |this| {
            let filled = Dict::new();
            for (parameter, argument) in paired(this)? {
                let default = match parameter.kind {
                    ParameterKind::VarPositional => Some(Value::Tuple(Default::default())),
                    ParameterKind::VarKeyword => Some(Dict::new().into()),
                    _ => parameter.default,
                };
                if let Some(value) = argument.or(default) {
                    filled.set_name(&parameter.name, value);
                }
            }
            this.set_attr("arguments", filled).map(|()| Value::None)
        }),
        Member::nullary("__repr__", |this| {
            let arguments = this.attr("arguments")?.expect_dict()?.names();
            let shown = arguments.map(|(name, value)| Ok(format!("{name}={}", value.repr()?)));
            Ok(format!("<BoundArguments ({})>", join(shown, ", ")?).into())
        }),
    ]);

fn paired(bound: &Value) -> Result<Vec<(Parameter, Option<Value>)>> {
    let (signature, arguments) = (bound.attr("signature")?, bound.attr("arguments")?);
    let (signature, arguments) = (
        &signature.expect::<SignatureObject>()?.0,
        arguments.expect_dict()?,
    );
    let pair = |it: &Parameter| (it.clone(), arguments.get_name(&it.name));
    Ok(signature.parameters.iter().map(pair).collect())
}

/// The arguments by position as far as the first gap, and the others by keyword.
fn as_call(bound: &Value) -> Result<(Vec<Value>, Dict)> {
    let (mut positional, keywords, mut has_gap) = (Vec::new(), Dict::new(), false);
    for (parameter, argument) in paired(bound)? {
        match (parameter.kind, argument) {
            (_, None) => has_gap = true,
            (ParameterKind::VarKeyword, Some(rest)) => keywords.update(&rest)?,
            (ParameterKind::VarPositional, Some(rest)) => positional.extend(rest.to_vec()?),
            (_, Some(argument)) if parameter.is_positional() && !has_gap => {
                positional.push(argument)
            }
            (_, Some(argument)) => keywords.set_name(&parameter.name, argument),
        }
    }
    Ok((positional, keywords))
}
