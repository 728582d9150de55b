//! Binding the arguments of a call to a function's parameters.

use modelpad_value::{Args, Dict, Exception, Result, Str, Value, type_error};

use super::Function;
use crate::report::closest_name;
use crate::vm::Slot;

/// The first slots of the call's frame.
#[inline]
pub(super) fn bind(function: &Function, receiver: Option<&Value>, args: Args) -> Result<Vec<Slot>> {
    let arity = function.code.arity;
    let given = usize::from(receiver.is_some()) + args.positional.len();
    let mut slots = Vec::with_capacity(function.code.slots.len());
    if given == arity.total() && given == arity.positional && args.keywords.is_empty() {
        slots.extend(receiver.cloned().map(Slot::Value));
        slots.extend(args.positional.iter().cloned().map(Slot::Value));
    } else {
        bind_in_full(function, receiver, args, &mut slots)?;
    }
    Ok(slots)
}

#[inline(never)]
fn bind_in_full(
    function: &Function,
    receiver: Option<&Value>,
    args: Args,
    slots: &mut Vec<Slot>,
) -> Result<()> {
    let arity = function.code.arity;
    let given = usize::from(receiver.is_some()) + args.positional.len();
    let mut positional = receiver.into_iter().chain(args.positional).cloned();
    slots.extend(positional.by_ref().take(arity.positional).map(Slot::Value));
    slots.resize_with(arity.named(), Slot::default);
    if arity.var_positional {
        slots.push(Slot::Value(Value::tuple(positional)));
    }
    bind_keywords(function, args.keywords, slots)?;
    if given > arity.positional && !arity.var_positional {
        return Err(too_many(function, given, slots));
    }
    let mut complete = true;
    for (index, slot) in slots.iter_mut().enumerate() {
        if let Slot::Unbound = slot {
            match function.default_of(index) {
                Some(default) => *slot = Slot::Value(default),
                None => complete = false,
            }
        }
    }
    if complete {
        Ok(())
    } else {
        Err(missing(function, slots))
    }
}

fn bind_keywords(
    function: &Function,
    keywords: &[(Str, Value)],
    slots: &mut Vec<Slot>,
) -> Result<()> {
    let arity = function.code.arity;
    let parameters = &function.code.slots[arity.positional_only..arity.named()];
    let extra = arity.var_keyword.then(Dict::new);
    for (name, value) in keywords {
        let position = parameters
            .iter()
            .position(|parameter| parameter.name == *name);
        match (
            position.map(|at| &mut slots[arity.positional_only + at]),
            &extra,
        ) {
            (Some(slot @ Slot::Unbound), _) => *slot = Slot::Value(value.clone()),
            (Some(_), _) => {
                return Err(fault(
                    function,
                    format!("got multiple values for argument '{name}'"),
                ));
            }
            (None, Some(extra)) => extra.set_name(name, value),
            (None, None) => return Err(unexpected(function, name, keywords)),
        }
    }
    slots.extend(extra.map(|extra| Slot::Value(extra.into())));
    Ok(())
}

fn fault(function: &Function, problem: String) -> Exception {
    type_error(format!("{}() {problem}", function.qualname()))
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}

#[cold]
fn unexpected(function: &Function, name: &str, keywords: &[(Str, Value)]) -> Exception {
    let arity = function.code.arity;
    let names = function.code.slots[..arity.named()]
        .iter()
        .map(|slot| slot.name.as_str());
    let misplaced: Vec<&str> = (names.clone().take(arity.positional_only))
        .filter(|parameter| keywords.iter().any(|(keyword, _)| keyword == parameter))
        .collect();
    let problem = if misplaced.is_empty() {
        let hint = closest_name(name, names.skip(arity.positional_only));
        let hint = hint
            .map(|hint| format!(". Did you mean '{hint}'?"))
            .unwrap_or_default();
        format!("got an unexpected keyword argument '{name}'{hint}")
    } else {
        let listed = misplaced.join(", ");
        format!("got some positional-only arguments passed as keyword arguments: '{listed}'")
    };
    fault(function, problem)
}

#[cold]
fn too_many(function: &Function, given: usize, slots: &[Slot]) -> Exception {
    let arity = function.code.arity;
    let most = arity.positional;
    let least = (0..most)
        .filter(|&slot| function.default_of(slot).is_none())
        .count();
    let takes = if least == most {
        format!("{most} positional argument{}", plural(most))
    } else {
        format!("from {least} to {most} positional arguments")
    };
    let keyword_only = slots[most..arity.named()].iter();
    let passed = match keyword_only
        .filter(|slot| !matches!(slot, Slot::Unbound))
        .count()
    {
        0 if given == 1 => "1 was".to_owned(),
        0 => format!("{given} were"),
        named => format!(
            "{given} positional argument{} (and {named} keyword-only argument{}) were",
            plural(given),
            plural(named)
        ),
    };
    fault(function, format!("takes {takes} but {passed} given"))
}

#[cold]
fn missing(function: &Function, slots: &[Slot]) -> Exception {
    let unbound = |range: std::ops::Range<usize>| -> Vec<String> {
        let unbound = range.filter(|&index| matches!(slots[index], Slot::Unbound));
        unbound
            .map(|index| format!("'{}'", function.code.slots[index].name))
            .collect()
    };
    let arity = function.code.arity;
    let (kind, names) = match unbound(0..arity.positional) {
        names if names.is_empty() => ("keyword-only", unbound(arity.positional..arity.named())),
        names => ("positional", names),
    };
    let listed = match &names[..] {
        [first, second] => format!("{first} and {second}"),
        [others @ .., last] if !others.is_empty() => format!("{}, and {last}", others.join(", ")),
        _ => names.concat(),
    };
    let count = names.len();
    fault(
        function,
        format!(
            "missing {count} required {kind} argument{}: {listed}",
            plural(count)
        ),
    )
}
