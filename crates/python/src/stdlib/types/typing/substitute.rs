//! Finding and replacing type variables.

use modelpad_value::{Result, Value, run, type_error};

use super::alias::{Alias, Style};
use super::build::{self, type_argument};
use super::form::is_parameter_expression;
use super::{Special, TypeAlias, TypeVar, TypeVarKind};

/// The free type variables of an annotation, in order. Does not look inside classes.
pub fn type_parameters(annotation: &Value) -> Result<Vec<Value>> {
    Ok(collect_parameters(std::slice::from_ref(annotation)))
}

pub(super) fn collect_parameters(args: &[Value]) -> Vec<Value> {
    let mut found: Vec<Value> = Vec::new();
    // The argument lists of a `ParamSpec` are the only nesting that is not itself an alias.
    let items = args.iter().flat_map(|arg| match arg {
        Value::Tuple(items) => &items[..],
        _ => std::slice::from_ref(arg),
    });
    for item in items.filter(|item| matches!(item, Value::Object(_))) {
        let own = match (item.downcast::<Alias>(), item.downcast::<TypeVar>()) {
            (Some(alias), _) => &alias.parameters[..],
            (_, Some(_)) => std::slice::from_ref(item),
            _ => item.downcast().map_or(&[][..], TypeAlias::type_params),
        };
        for parameter in own {
            if !found.iter().any(|earlier| earlier.is(parameter)) {
                found.push(parameter.clone());
            }
        }
    }
    found
}

/// Replaces each `(variable, replacement)` of `map` throughout an annotation, classes aside.
/// A `TypeVarTuple` or `ParamSpec` is replaced by a tuple of types.
pub fn substitute(annotation: &Value, map: &[(Value, Value)]) -> Result<Value> {
    let _depth = run::descend()?;
    if let Some(replacement) = lookup(map, annotation) {
        return Ok(replacement.clone());
    }
    if let Value::Tuple(items) = annotation {
        return substitute_each(items, map, true).map(Value::tuple);
    }
    let is_replaced = |parameter| lookup(map, parameter).is_some();
    match annotation.downcast::<Alias>() {
        Some(alias) if alias.parameters.iter().any(is_replaced) => {
            let takes_lists =
                alias.is_callable() || matches!(alias.style, Style::Special(Special::Concatenate));
            build::with_args(annotation, substitute_each(&alias.args, map, takes_lists)?)
        }
        _ => Ok(annotation.clone()),
    }
}

fn substitute_each(args: &[Value], map: &[(Value, Value)], flatten: bool) -> Result<Vec<Value>> {
    let mut replaced = Vec::with_capacity(args.len());
    for arg in args {
        if let Some(Value::Tuple(items)) = unpacked_variable(arg).and_then(|it| lookup(map, it)) {
            replaced.extend_from_slice(items);
            continue;
        }
        match substitute(arg, map)? {
            Value::Tuple(items) if flatten => replaced.extend_from_slice(&items),
            other => match Alias::of_special(&other, Special::Concatenate) {
                Some(joined) if flatten && !is_open(&joined.args) => {
                    replaced.extend_from_slice(&joined.args);
                }
                _ => replaced.push(other),
            },
        }
    }
    Ok(replaced)
}

fn is_open(concatenated: &[Value]) -> bool {
    is_parameter_expression(&concatenated[concatenated.len().saturating_sub(1)..])
}

fn lookup<'a>(map: &'a [(Value, Value)], variable: &Value) -> Option<&'a Value> {
    let found = map.iter().find(|(known, _)| known.is(variable));
    found.map(|(_, replacement)| replacement)
}

/// The `Ts` of `*Ts`.
pub(super) fn unpacked_variable(arg: &Value) -> Option<&Value> {
    let inner = Alias::of_special(arg, Special::Unpack)?.args.first()?;
    (kind(inner) == Some(TypeVarKind::TypeVarTuple)).then_some(inner)
}

fn kind(parameter: &Value) -> Option<TypeVarKind> {
    parameter.downcast().map(TypeVar::kind)
}

/// `alias[*arguments]`.
pub(super) fn specialize(this: &Value, alias: &Alias, arguments: Vec<Value>) -> Result<Value> {
    if alias.parameters.is_empty() {
        return Err(type_error(format!("{this:?} is not a generic class")));
    }
    substitute(this, &bind_parameters(this, &alias.parameters, arguments)?)
}

/// Pairs the parameters of `generic` with the arguments of a subscript, filling in defaults.
pub fn bind_parameters(
    generic: &Value,
    parameters: &[Value],
    mut arguments: Vec<Value>,
) -> Result<Vec<(Value, Value)>> {
    let given = arguments.len();
    let position = |wanted| parameters.iter().position(|it| kind(it) == Some(wanted));
    if let Some(start) = position(TypeVarKind::TypeVarTuple) {
        let fixed = parameters.len() - 1;
        if given < fixed {
            return Err(wrong_count(
                generic,
                "few",
                given,
                format!("at least {fixed}"),
            ));
        }
        let rest = arguments.drain(start..start + given - fixed);
        let rest = Value::tuple(rest);
        arguments.insert(start, rest);
    } else if parameters.len() == 1 && position(TypeVarKind::ParamSpec).is_some() {
        let is_list = matches!(arguments[..], [Value::List(_) | Value::Tuple(_)]);
        if !is_list && !is_parameter_expression(&arguments) {
            arguments = vec![Value::tuple(arguments)];
        }
    }
    if arguments.len() > parameters.len() {
        return Err(wrong_count(generic, "many", given, parameters.len()));
    }
    let mut bound = Vec::with_capacity(parameters.len());
    for (index, parameter) in parameters.iter().enumerate() {
        let argument = match arguments.get(index) {
            Some(argument) => argument.clone(),
            None => (parameter.expect::<TypeVar>()?.default()?).ok_or_else(|| {
                wrong_count(generic, "few", given, format!("at least {}", index + 1))
            })?,
        };
        bound.push((parameter.clone(), checked(parameter, argument)?));
    }
    Ok(bound)
}

fn checked(parameter: &Value, argument: Value) -> Result<Value> {
    let complaint = "Parameters to generic types must be types.";
    match (kind(parameter), &argument) {
        (Some(TypeVarKind::TypeVar), _) => type_argument(&argument, complaint),
        (_, Value::List(_) | Value::Tuple(_)) => {
            build::type_arguments(&argument.to_vec()?, complaint).map(Value::tuple)
        }
        _ => Ok(argument),
    }
}

fn wrong_count(
    generic: &Value,
    amount: &str,
    given: usize,
    expected: impl std::fmt::Display,
) -> modelpad_value::Exception {
    type_error(format!(
        "Too {amount} arguments for {generic:?}; actual {given}, expected {expected}"
    ))
}
