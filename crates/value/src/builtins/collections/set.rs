//! `set` and `frozenset`, and the operators that dict views share with them.

use super::iterator_class;
use crate::builtins::{generic_alias, literal};
use crate::{Args, Class, ClassDef, CollectionKind, CompareOp, Member, Result, Set, Value};
use crate::{guard_repr, key_error, run, runtime_error};

type Operation = fn(&Set, &Value) -> Result<Set>;

/// `set`.
pub static SET: ClassDef = set_class("set").members(&[
    Member::constructor(|class, _| Ok(class.wrap(Set::new().into()))),
    Member::method("__init__", |this, args| {
        let ([], [items]) = args.unpack("set")?;
        replace(this, &items.map_or(Ok(Set::new()), collect)?)
    }),
    Member::none("__hash__"),
    Member::unary("add", |this, item| {
        mutable(this)?.insert(item.clone()).map(|_| Value::None)
    }),
    Member::unary("discard", |this, item| {
        mutable(this)?.remove(&as_key(item)).map(|_| Value::None)
    }),
    Member::unary("remove", |this, item| {
        let removed = mutable(this)?.remove(&as_key(item))?;
        removed
            .then_some(Value::None)
            .ok_or_else(|| key_error(item))
    }),
    Member::nullary("pop", |this| {
        mutable(this)?
            .pop()?
            .ok_or_else(|| key_error("pop from an empty set"))
    }),
    Member::nullary("clear", |this| replace(this, &Set::new())),
    Member::method("update", |this, args| {
        for items in args.without_keywords("set.update")? {
            add_all(mutable(this)?, items)?;
        }
        Ok(Value::None)
    }),
    Member::method("intersection_update", |this, args| {
        replace(this, &fold(this, args, intersection)?)
    }),
    Member::method("difference_update", |this, args| {
        replace(this, &fold(this, args, difference)?)
    }),
    Member::unary("symmetric_difference_update", |this, other| {
        replace(this, &symmetric_difference(set(this)?, other)?)
    }),
    Member::unary("__ior__", |this, other| match other.as_set() {
        Some(_) => add_all(mutable(this)?, other).map(|()| this.clone()),
        None => Ok(Value::NotImplemented),
    }),
    Member::unary("__iand__", |this, other| {
        in_place(this, other, intersection)
    }),
    Member::unary("__isub__", |this, other| in_place(this, other, difference)),
    Member::unary("__ixor__", |this, other| {
        in_place(this, other, symmetric_difference)
    }),
]);

/// `frozenset`.
pub static FROZENSET: ClassDef = set_class("frozenset").members(&[
    Member::constructor(construct_frozen),
    Member::nullary("__hash__", |this| Ok(hash(set(this)?).into())),
]);

const fn set_class(name: &'static str) -> ClassDef {
    let class = ClassDef::new("builtins", name).collection(CollectionKind::Set);
    class.members(SET_LIKE_MEMBERS).members(READ_MEMBERS)
}

static READ_MEMBERS: &[Member] = &[
    Member::class_method("__class_getitem__", generic_alias),
    Member::nullary("__repr__", repr),
    Member::nullary("__len__", |this| Ok(set(this)?.len().into())),
    Member::nullary("__iter__", iterator),
    Member::unary("__contains__", |this, item| {
        Ok(set(this)?.contains(&as_key(item))?.into())
    }),
    Member::nullary("__reduce__", |this| {
        let arguments = Value::tuple([Value::list(set(this)?.iter())]);
        Ok(Value::tuple([
            this.class().into(),
            arguments,
            this.call_method("__getstate__", &[])?,
        ]))
    }),
    Member::nullary("copy", |this| Ok(like(this, collect(this.base())?))),
    Member::method("union", |this, args| {
        Ok(like(this, fold(this, args, union)?))
    }),
    Member::method("intersection", |this, args| {
        Ok(like(this, fold(this, args, intersection)?))
    }),
    Member::method("difference", |this, args| {
        Ok(like(this, fold(this, args, difference)?))
    }),
    Member::unary("symmetric_difference", |this, other| {
        Ok(like(this, symmetric_difference(set(this)?, other)?))
    }),
    Member::unary("issubset", |this, other| {
        Ok(all_in(this, &collect(other)?.into())?.into())
    }),
    Member::unary("issuperset", |this, other| Ok(all_in(other, this)?.into())),
];

/// What sets share with the keys and items of a dict.
pub(super) static SET_LIKE_MEMBERS: &[Member] = &[
    Member::unary("__eq__", |this, other| compare(CompareOp::Eq, this, other)),
    Member::unary("__ne__", |this, other| compare(CompareOp::Ne, this, other)),
    Member::unary("__lt__", |this, other| compare(CompareOp::Lt, this, other)),
    Member::unary("__le__", |this, other| compare(CompareOp::Le, this, other)),
    Member::unary("__gt__", |this, other| compare(CompareOp::Gt, this, other)),
    Member::unary("__ge__", |this, other| compare(CompareOp::Ge, this, other)),
    Member::unary("__or__", |this, other| operator(this, other, union)),
    Member::unary("__ror__", |this, other| operator(other, this, union)),
    Member::unary("__and__", |this, other| operator(this, other, intersection)),
    Member::unary("__rand__", |this, other| {
        operator(other, this, intersection)
    }),
    Member::unary("__sub__", |this, other| operator(this, other, difference)),
    Member::unary("__rsub__", |this, other| operator(other, this, difference)),
    Member::unary("__xor__", |this, other| {
        operator(this, other, symmetric_difference)
    }),
    Member::unary("__rxor__", |this, other| {
        operator(other, this, symmetric_difference)
    }),
    Member::unary("isdisjoint", |this, other| {
        Ok(intersection(&collect(this)?, other)?.is_empty().into())
    }),
];

fn set(this: &Value) -> Result<&Set> {
    this.as_set().ok_or_else(|| this.wrong_type("set"))
}

fn mutable(this: &Value) -> Result<&Set> {
    match this.base() {
        Value::Set(set) => Ok(set),
        _ => Err(this.wrong_type("set")),
    }
}

/// A `set` is looked for as the equal `frozenset`.
fn as_key(item: &Value) -> Value {
    match item {
        Value::Set(set) => Value::FrozenSet(set.clone()),
        _ => item.clone(),
    }
}

/// A result of the same kind as `model`: frozen or not.
fn like(model: &Value, result: Set) -> Value {
    match model.base() {
        Value::FrozenSet(_) => Value::FrozenSet(result),
        _ => Value::Set(result),
    }
}

fn add_all(set: &Set, items: &Value) -> Result<()> {
    match items.as_set() {
        Some(other) => run::charge(other.len() as u64).and_then(|()| set.merge(other)),
        None => items
            .iter()?
            .try_for_each(|item| set.insert(item?).map(drop)),
    }
}

fn collect(items: &Value) -> Result<Set> {
    let set = Set::new();
    add_all(&set, items)?;
    Ok(set)
}

fn construct_frozen(class: &Class, args: Args) -> Result<Value> {
    let set = match args.unpack("frozenset")? {
        ([], [None]) => Set::new(),
        ([], [Some(Value::FrozenSet(set))]) => set.clone(),
        ([], [Some(items)]) => collect(items)?,
    };
    Ok(class.wrap(Value::FrozenSet(set)))
}

fn replace(this: &Value, content: &Set) -> Result<Value> {
    mutable(this)?.become_like(content);
    Ok(Value::None)
}

fn union(left: &Set, right: &Value) -> Result<Set> {
    let result = collect(&left.clone().into())?;
    add_all(&result, right)?;
    Ok(result)
}

/// Those of `items` whose presence in `other` is `wanted`.
fn select(items: &Set, other: &Set, wanted: bool) -> Result<Set> {
    let result = Set::new();
    for item in items.iter() {
        run::tick()?;
        if other.contains(&item)? == wanted {
            result.insert(item)?;
        }
    }
    Ok(result)
}

fn intersection(left: &Set, right: &Value) -> Result<Set> {
    match right.as_set() {
        Some(right) if right.len() > left.len() => select(left, right, true),
        _ => select(&collect(right)?, left, true),
    }
}

fn difference(left: &Set, right: &Value) -> Result<Set> {
    let right = right.as_set().cloned().map_or_else(|| collect(right), Ok)?;
    select(left, &right, false)
}

fn symmetric_difference(left: &Set, right: &Value) -> Result<Set> {
    let result = collect(right)?;
    for item in left.iter() {
        if !result.remove(&item)? {
            result.insert(item)?;
        }
    }
    Ok(result)
}

fn fold(this: &Value, args: Args, operation: Operation) -> Result<Set> {
    let mut operands = args.without_keywords("set operation")?.iter();
    operands.try_fold(set(this)?.copy(), |result, other| operation(&result, other))
}

fn is_view(value: &Value) -> bool {
    value.is_a(&super::DICT_KEYS) || value.is_a(&super::DICT_ITEMS)
}

fn operator(left: &Value, right: &Value, operation: Operation) -> Result<Value> {
    match (left.as_set(), right.as_set()) {
        (Some(set), Some(_)) => Ok(like(left, operation(set, right)?)),
        _ if is_view(left) || is_view(right) => Ok(operation(&collect(left)?, right)?.into()),
        _ => Ok(Value::NotImplemented),
    }
}

fn in_place(this: &Value, other: &Value, operation: Operation) -> Result<Value> {
    if other.as_set().is_none() {
        return Ok(Value::NotImplemented);
    }
    replace(this, &operation(set(this)?, other)?)?;
    Ok(this.clone())
}

fn all_in(items: &Value, container: &Value) -> Result<bool> {
    for item in items.base().iter()? {
        if !container.base().contains(&item?)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn compare(op: CompareOp, this: &Value, other: &Value) -> Result<Value> {
    if other.as_set().is_none() && !is_view(other) {
        return Ok(Value::NotImplemented);
    }
    let by_size = this.base().length()?.cmp(&other.base().length()?);
    let (smaller, larger) = if by_size.is_le() {
        (this, other)
    } else {
        (other, this)
    };
    Ok(op.holds(all_in(smaller, larger)?.then_some(by_size)).into())
}

fn iterator(this: &Value) -> Result<Value> {
    static SET_ITERATOR: ClassDef = iterator_class("set_iterator");
    let set = set(this)?.clone();
    let (mut items, len) = (set.iter(), set.len());
    run::charge(len as u64 / 8)?;
    let items = std::iter::from_fn(move || {
        if set.len() != len {
            return Some(Err(runtime_error("Set changed size during iteration")));
        }
        items.next().map(Ok)
    });
    Ok(Value::iterator(&SET_ITERATOR, items))
}

fn repr(this: &Value) -> Result<Value> {
    let (set, class) = (set(this)?, this.type_name());
    guard_repr(this, &format!("{class}(...)"), || {
        let items = literal::joined(set.iter())?;
        Ok(match this {
            _ if set.is_empty() => format!("{class}()"),
            Value::Set(_) => format!("{{{items}}}"),
            _ => format!("{class}({{{items}}})"),
        })
    })
}

/// Any mix that ignores the order of the items will do.
fn hash(set: &Set) -> i64 {
    let mixed = set
        .hashes()
        .into_iter()
        .map(|hash| crate::hash::of_bytes(&hash.to_le_bytes()));
    mixed.fold(0, i64::wrapping_add)
}
