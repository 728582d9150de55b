//! The methods that `Set` and `MutableSet` give to subclasses.

use modelpad_value::exception::KEY_ERROR;
use modelpad_value::{CompareOp, Exception, Member, Result, Set, Value, key_error};

use super::{MAPPING_VIEW, SET, any, drain};

pub(super) static READING: &[Member] = &[
    Member::unary("__eq__", |this, other| compare(this, CompareOp::Eq, other)),
    Member::unary("__le__", |this, other| compare(this, CompareOp::Le, other)),
    Member::unary("__lt__", |this, other| compare(this, CompareOp::Lt, other)),
    Member::unary("__ge__", |this, other| compare(other, CompareOp::Le, this)),
    Member::unary("__gt__", |this, other| compare(other, CompareOp::Lt, this)),
    Member::none("__hash__"),
    Member::class_method("_from_iterable", |class, args| {
        if class.inherits(&MAPPING_VIEW) {
            let ([items], []) = args.unpack("_from_iterable")?;
            return Ok(Set::from_items(items.to_vec()?)?.into());
        }
        class.call(args)
    }),
    Member::unary("isdisjoint", |this, other| {
        Ok((!any(other, |item| this.contains(item))?).into())
    }),
    Member::unary("__and__", intersection),
    Member::unary("__rand__", intersection),
    Member::unary("__or__", union),
    Member::unary("__ror__", union),
    Member::unary("__sub__", |this, other| {
        combine(this, other, |other| select(this, other, false))
    }),
    Member::unary("__rsub__", |this, other| {
        combine(this, other, |other| select(other, this, false))
    }),
    Member::unary("__xor__", symmetric_difference),
    Member::unary("__rxor__", symmetric_difference),
];

pub(super) static WRITING: &[Member] = &[
    Member::unary("remove", |this, item| {
        if !this.contains(item)? {
            return Err(key_error(item));
        }
        apply(this, "discard", vec![item.clone()]).map(|_| Value::None)
    }),
    Member::nullary("pop", |this| {
        let Some(item) = this.iter()?.next().transpose()? else {
            return Err(Exception::new(KEY_ERROR.class(), []));
        };
        apply(this, "discard", vec![item.clone()]).map(|_| item)
    }),
    Member::nullary("clear", |this| drain(this, "pop", &KEY_ERROR)),
    Member::unary("__ior__", |this, other| apply(this, "add", other.to_vec()?)),
    Member::unary("__isub__", |this, other| {
        apply(this, "discard", other.to_vec()?)
    }),
    Member::unary("__iand__", |this, other| {
        apply(
            this,
            "discard",
            select(this, &Value::list(other.to_vec()?), false)?,
        )
    }),
    Member::unary("__ixor__", |this, other| {
        let other = Value::list(other.to_vec()?);
        let (shared, new) = (select(&other, this, true)?, select(&other, this, false)?);
        apply(this, "discard", shared)?;
        apply(this, "add", new)
    }),
];

fn compare(left: &Value, op: CompareOp, right: &Value) -> Result<Value> {
    let set = Value::from(&SET);
    if !left.is_instance(&set)? || !right.is_instance(&set)? {
        return Ok(Value::NotImplemented);
    }
    let sizes_agree = op.holds(left.length()?.partial_cmp(&right.length()?));
    Ok((sizes_agree && !any(left, |item| Ok(!right.contains(item)?))?).into())
}

fn intersection(this: &Value, other: &Value) -> Result<Value> {
    combine(this, other, |other| select(other, this, true))
}

fn union(this: &Value, other: &Value) -> Result<Value> {
    combine(this, other, |other| {
        Ok([this.to_vec()?, other.to_vec()?].concat())
    })
}

fn symmetric_difference(this: &Value, other: &Value) -> Result<Value> {
    combine(this, other, |other| {
        Ok([select(this, other, false)?, select(other, this, false)?].concat())
    })
}

/// A new set of the class of `this`, with the items that `choose` picks given those of `other`.
fn combine(
    this: &Value,
    other: &Value,
    choose: impl FnOnce(&Value) -> Result<Vec<Value>>,
) -> Result<Value> {
    if !other.is_iterable() {
        return Ok(Value::NotImplemented);
    }
    let items = choose(&Value::list(other.to_vec()?))?;
    this.call_method("_from_iterable", &[Value::list(items).python_iter()?])
}

/// The `items` that are in `set`, or those that are not.
fn select(items: &Value, set: &Value, inside: bool) -> Result<Vec<Value>> {
    let mut selected = Vec::new();
    for item in items.to_vec()? {
        if set.contains(&item)? == inside {
            selected.push(item);
        }
    }
    Ok(selected)
}

fn apply(this: &Value, method: &str, items: Vec<Value>) -> Result<Value> {
    for item in items {
        this.call_method(method, &[item])?;
    }
    Ok(this.clone())
}
