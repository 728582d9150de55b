//! Building annotations.

use modelpad_value::builtins::NONE_TYPE;
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{Dict, Member, Result, Value, run, type_error};

use super::alias::{Alias, Style, UNION_TYPE};
use super::forward_ref::forward_ref;
use super::named::TYPE_ALIAS_TYPE;
use super::special::{ANY, Special, SpecialForm};
use super::{GENERIC, PROTOCOL};

/// The subscription cache is emptied when it holds this many aliases.
const CACHE_CAPACITY: usize = 1024;

/// `|` that gives a `typing.Union`.
pub(super) static UNION_OPERATORS: &[Member] = &[
    Member::unary("__or__", |this, other| union(&[this.into(), other.into()])),
    Member::unary("__ror__", |this, other| union(&[other.into(), this.into()])),
];

/// `|` that gives a `types.UnionType`.
pub(super) static PIPE_OPERATORS: &[Member] = &[
    Member::unary("__or__", pipe),
    Member::unary("__ror__", |this, other| pipe(other, this)),
];

/// `typing.Any`.
pub fn any() -> Value {
    (&ANY).into()
}

/// `type(None)`.
pub fn none_type() -> Value {
    (&NONE_TYPE).into()
}

/// `types.GenericAlias(origin, args)`.
pub fn generic_alias(origin: Value, args: Vec<Value>) -> Value {
    Alias::value(Style::Builtin, origin, args)
}

/// `Union[*members]`.
pub fn union(members: &[Value]) -> Result<Value> {
    if members.is_empty() {
        return Err(type_error("Cannot take a Union of no types."));
    }
    let complaint = "Union[arg, ...]: each arg must be a type.";
    let members = type_arguments(members, complaint)?;
    Ok(match &flatten_unions(&members)?[..] {
        [only] => only.clone(),
        several => Alias::special(Special::Union, several),
    })
}

/// `Optional[inner]`.
pub fn optional(inner: &Value) -> Result<Value> {
    let inner = type_argument(inner, "typing.Optional requires a single type.")?;
    union(&[inner, Value::None])
}

/// `left | right` for classes and built-in aliases; `NotImplemented` for anything else.
pub fn pipe(left: &Value, right: &Value) -> Result<Value> {
    let is_operand = |operand: &Value| match operand.downcast::<Alias>() {
        Some(alias) => alias.is_builtin() || matches!(alias.style, Style::Pipe),
        None => matches!(operand, Value::None | Value::Class(_)) || operand.is_a(&TYPE_ALIAS_TYPE),
    };
    if !is_operand(left) || !is_operand(right) {
        return Ok(Value::NotImplemented);
    }
    let operands = [left, right].map(|it| it.non_none().cloned().unwrap_or_else(none_type));
    Ok(match &flatten_unions(&operands)?[..] {
        [only] => only.clone(),
        several => Alias::value(Style::Pipe, (&UNION_TYPE).into(), several),
    })
}

/// `Literal[*values]`.
pub fn literal(values: &[Value]) -> Result<Value> {
    let flat = values.iter().flat_map(|value| {
        let nested = Alias::of_special(value, Special::Literal);
        nested.map_or(std::slice::from_ref(value), |nested| &nested.args)
    });
    let values = distinct(flat.cloned().collect(), same_literal)?;
    Ok(Alias::special(Special::Literal, values))
}

/// `Annotated[inner, *metadata]`.
pub fn annotated(inner: &Value, metadata: &[Value]) -> Result<Value> {
    let inner = qualified_argument(inner, "Annotated[t, ...]: t must be a type.")?;
    let (inner, metadata) = match inner.downcast::<Alias>() {
        Some(Alias {
            style: Style::Annotated(earlier),
            origin,
            ..
        }) => (origin.clone(), [earlier, metadata].concat()),
        _ => (inner, metadata.to_vec()),
    };
    let style = Style::Annotated(metadata.into());
    Ok(Alias::value(style, inner.clone(), vec![inner]))
}

/// The same alias with other `__args__`. An `Annotated` takes one, and keeps its metadata.
pub fn with_args(alias: &Value, args: Vec<Value>) -> Result<Value> {
    let alias = alias.expect::<Alias>()?;
    match (&alias.style, &args[..]) {
        (Style::Annotated(metadata), [inner]) => annotated(inner, metadata),
        (Style::Annotated(_), _) => Err(type_error("Annotated[...] takes one type")),
        (Style::Pipe, [first, others @ ..]) => {
            let join = |left: Value, right| match pipe(&left, right)? {
                Value::NotImplemented => union(&[left, right.clone()]),
                joined => Ok(joined),
            };
            others.iter().try_fold(first.clone(), join)
        }
        _ if alias.is_union() => union(&args),
        (style, _) => Ok(Alias::value(style.clone(), alias.origin.clone(), args)),
    }
}

/// The items between the brackets of a subscript.
pub(super) fn subscript_items(key: &Value) -> Vec<Value> {
    match key {
        Value::Tuple(items) => items.to_vec(),
        _ => vec![key.clone()],
    }
}

/// Turns `None` into its type and a string into a `ForwardRef`.
pub(super) fn convert(argument: &Value) -> Result<Value> {
    match argument {
        Value::None => Ok(none_type()),
        Value::Str(source) => forward_ref(source),
        _ => Ok(argument.clone()),
    }
}

/// Converts one argument of a generic, refusing what cannot be a type.
pub(crate) fn type_argument(argument: &Value, complaint: &str) -> Result<Value> {
    let declares = |kind| matches!(kind, Special::ClassVar | Special::Final);
    if let Some(Style::Special(kind)) = argument.downcast::<Alias>().map(|alias| &alias.style)
        && declares(*kind)
    {
        let shown = argument.repr()?;
        return Err(type_error(format!("{shown} is not valid as type argument")));
    }
    match argument.downcast() {
        Some(&SpecialForm(kind)) if declares(kind) => Err(plain_form(argument)),
        _ => qualified_argument(argument, complaint),
    }
}

pub(super) fn type_arguments(arguments: &[Value], complaint: &str) -> Result<Vec<Value>> {
    let checked = arguments.iter().map(|it| type_argument(it, complaint));
    checked.collect()
}

/// Like [`type_argument`], where `ClassVar` and `Final` are allowed.
pub(super) fn qualified_argument(argument: &Value, complaint: &str) -> Result<Value> {
    let needs_subscript = match argument {
        Value::Tuple(_) => {
            return Err(type_error(format!("{complaint} Got {}.", argument.repr()?)));
        }
        Value::Class(class) => class.is(&GENERIC) || class.is(&PROTOCOL),
        _ => (argument.downcast()).is_some_and(|&SpecialForm(kind)| !kind.stands_alone()),
    };
    if needs_subscript {
        return Err(plain_form(argument));
    }
    convert(argument)
}

fn plain_form(form: &Value) -> modelpad_value::Exception {
    type_error(format!("Plain {form:?} is not valid as type argument"))
}

fn flatten_unions(members: &[Value]) -> Result<Vec<Value>> {
    let flat = members.iter().flat_map(|member| {
        let nested = member.downcast::<Alias>().filter(|it| it.is_union());
        nested.map_or(std::slice::from_ref(member), |nested| &nested.args)
    });
    distinct(flat.cloned().collect(), Value::same)
}

/// `Literal[1]` and `Literal[True]` differ.
pub(super) fn same_literal(left: &Value, right: &Value) -> Result<bool> {
    Ok(left.class() == right.class() && left.same(right)?)
}

/// The first of each run of equal items, in order.
pub(super) fn distinct(
    items: Vec<Value>,
    same: fn(&Value, &Value) -> Result<bool>,
) -> Result<Vec<Value>> {
    let mut kept: Vec<Value> = Vec::with_capacity(items.len());
    'items: for item in items {
        run::charge(kept.len() as u64 / 16)?;
        for earlier in &kept {
            if same(earlier, &item)? {
                continue 'items;
            }
        }
        kept.push(item);
    }
    Ok(kept)
}

#[derive(Default)]
struct Subscriptions(Dict);

/// Remembers `origin[key]`, as `typing` does. Scripts can tell: since unions compare equal in any
/// order, `List[Union[str, int]]` gives an earlier `List[Union[int, str]]`.
pub(super) fn cached(
    origin: &Value,
    key: &Value,
    make: impl FnOnce() -> Result<Value>,
) -> Result<Value> {
    let is_typed = matches!(
        origin.downcast(),
        Some(SpecialForm(Special::Literal | Special::Annotated))
    );
    let mut entry = vec![origin.clone(), key.clone()];
    if is_typed {
        entry.extend(subscript_items(key).iter().map(|it| it.class().into()));
    }
    let (entry, cache) = (Value::tuple(entry), run::state::<Subscriptions>());
    match cache.0.get(&entry) {
        Ok(Some(earlier)) => return Ok(earlier),
        Ok(None) => {}
        Err(unhashable) if unhashable.is_a(&TYPE_ERROR) => return make(),
        Err(error) => return Err(error),
    }
    let made = make()?;
    if cache.0.len() >= CACHE_CAPACITY {
        cache.0.clear();
    }
    cache.0.insert(entry, made.clone())?;
    Ok(made)
}
