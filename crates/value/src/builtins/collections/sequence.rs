//! What the built-in sequences have in common.

use std::cmp::Ordering;
use std::ops::Range;

use super::slice::{Slice, SliceIndices, bound};
use crate::{Args, CompareOp, Member, Result, Value, index_error, run, type_error, value_error};

/// What a subscript picks out of a sequence.
pub(crate) enum Subscript {
    Item(usize),
    Slice(SliceIndices),
}

impl Subscript {
    /// `what` names the sequence in errors, and may be followed by ` assignment`.
    pub(crate) fn resolve(key: &Value, len: usize, what: &str) -> Result<Self> {
        if let Some(slice) = key.downcast::<Slice>() {
            return slice.indices(len).map(Self::Slice);
        }
        if !key.is_int() && key.class().lookup("__index__").is_none() {
            let found = key.class().message_name();
            return Err(type_error(match what.trim_end_matches(" assignment") {
                "string" => format!("string indices must be integers, not '{found}'"),
                "" => format!("byte indices must be integers or slices, not {found}"),
                "range object" => format!("range indices must be integers or slices, not {found}"),
                kind => format!("{kind} indices must be integers or slices, not {found}"),
            }));
        }
        let index = key.to_int()?.as_i64();
        let index =
            index.ok_or_else(|| index_error("cannot fit 'int' into an index-sized integer"))?;
        let position = position(index, len).map(Self::Item);
        position.ok_or_else(|| index_error(format!("{what} index out of range").trim_start()))
    }
}

/// The position that a possibly negative index means.
pub(crate) fn position(index: i64, len: usize) -> Option<usize> {
    let distance = usize::try_from(index.unsigned_abs()).ok()?;
    let position = if index < 0 {
        len.checked_sub(distance)?
    } else {
        distance
    };
    (position < len).then_some(position)
}

/// The positions between optional `start` and `end` arguments. It may start past the end.
pub(crate) fn window(
    start: Option<&Value>,
    end: Option<&Value>,
    len: usize,
) -> Result<Range<usize>> {
    let resolve = |value: Option<&Value>, default: usize| -> Result<usize> {
        Ok(match value.map(bound).transpose()?.flatten() {
            None => default,
            Some(index @ 0..) => index as usize,
            Some(index) => len.saturating_sub(index.unsigned_abs() as usize),
        })
    };
    Ok(resolve(start, 0)?..resolve(end, len)?.min(len))
}

/// `items * count`; `None` if `count` is no integer.
pub(crate) fn repeat<T: Clone>(items: &[T], count: &Value) -> Result<Option<Vec<T>>> {
    if count.class().lookup("__index__").is_none() {
        return Ok(None);
    }
    let count = usize::try_from(count.to_i64_saturating()?).unwrap_or(0);
    let len = items.len().saturating_mul(count);
    reserve::<T>(len)?;
    let mut repeated = Vec::with_capacity(len);
    repeated.extend_from_slice(&items[..len.min(items.len())]);
    while repeated.len() < len {
        repeated.extend_from_within(..repeated.len().min(len - repeated.len()));
    }
    Ok(Some(repeated))
}

/// `first + second`.
pub(crate) fn concatenate<T: Clone>(first: &[T], second: &[T]) -> Result<Vec<T>> {
    reserve::<T>(first.len() + second.len())?;
    Ok([first, second].concat())
}

/// Asks for a sequence of values, or of the bytes of a text.
fn reserve<T>(len: usize) -> Result<()> {
    match size_of::<T>() {
        1 => run::reserve_text(len),
        size => run::reserve(len, size),
    }
}

/// `items[slice] = replacement`, or `del items[slice]`.
pub(crate) fn splice<T>(
    items: &mut Vec<T>,
    slice: SliceIndices,
    replacement: Option<Vec<T>>,
) -> Result<()> {
    if slice.positions().any(|at| at >= items.len()) {
        return Err(index_error("the sequence changed size during assignment"));
    }
    match replacement {
        _ if slice.step == 1 => {
            let start = (slice.start as usize).min(items.len());
            items.splice(start..start + slice.len, replacement.unwrap_or_default());
        }
        Some(new) if new.len() == slice.len => {
            slice
                .positions()
                .zip(new)
                .for_each(|(at, item)| items[at] = item);
        }
        Some(new) => {
            return Err(value_error(format!(
                "attempt to assign sequence of size {} to extended slice of size {}",
                new.len(),
                slice.len
            )));
        }
        None => {
            let mut keep = vec![true; items.len()];
            slice.positions().for_each(|at| keep[at] = false);
            let mut keep = keep.into_iter();
            items.retain(|_| keep.next().unwrap_or(true));
        }
    }
    Ok(())
}

/// The items of a list or a tuple, whatever `__iter__` a subclass has.
fn items(this: &Value) -> Result<crate::Iter> {
    match this.base() {
        base @ (Value::List(_) | Value::Tuple(_)) => base.iter(),
        _ => Err(this.wrong_type("list or tuple")),
    }
}

/// The position of the first item of a list or tuple, within `window`, that equals `wanted`.
pub(super) fn find(this: &Value, wanted: &Value, window: Range<usize>) -> Result<Option<usize>> {
    for (position, item) in items(this)?.enumerate().take(window.end).skip(window.start) {
        if item?.same(wanted)? {
            return Ok(Some(position));
        }
    }
    Ok(None)
}

/// The position that `this.index(*args)` asks for, and the item that it looks for.
pub(super) fn index<'a>(this: &Value, args: Args<'a>) -> Result<(Option<usize>, &'a Value)> {
    let ([wanted], [start, end]) = args.unpack("index")?;
    let window = window(start, end, len(this)?)?;
    Ok((find(this, wanted, window)?, wanted))
}

pub(crate) fn len(this: &Value) -> Result<usize> {
    this.base()
        .builtin_len()
        .ok_or_else(|| this.wrong_type("a built-in collection"))
}

/// What `list` and `tuple` share.
pub(super) static ITEM_MEMBERS: &[Member] = &[
    Member::class_method("__class_getitem__", crate::builtins::generic_alias),
    Member::unary("__contains__", |this, item| {
        Ok(find(this, item, 0..usize::MAX)?.is_some().into())
    }),
    Member::unary("count", |this, wanted| {
        let matches = items(this)?.map(|item| Ok(usize::from(item?.same(wanted)?)));
        Ok(matches.sum::<Result<usize>>()?.into())
    }),
];

/// The length and comparisons of `str`, `bytes`, `bytearray`, `list` and `tuple`.
pub(crate) static ORDERED_MEMBERS: &[Member] = &[
    Member::nullary("__len__", |this| Ok(len(this)?.into())),
    Member::unary("__eq__", |this, other| compare(CompareOp::Eq, this, other)),
    Member::unary("__ne__", |this, other| compare(CompareOp::Ne, this, other)),
    Member::unary("__lt__", |this, other| compare(CompareOp::Lt, this, other)),
    Member::unary("__le__", |this, other| compare(CompareOp::Le, this, other)),
    Member::unary("__gt__", |this, other| compare(CompareOp::Gt, this, other)),
    Member::unary("__ge__", |this, other| compare(CompareOp::Ge, this, other)),
];

fn compare(op: CompareOp, this: &Value, other: &Value) -> Result<Value> {
    let answer = |order: Ordering| Ok(op.holds(Some(order)).into());
    match (this.base(), other.base()) {
        (Value::Str(a), Value::Str(b)) => answer(a.cmp(b)),
        (Value::List(_), Value::List(_)) | (Value::Tuple(_), Value::Tuple(_)) => {
            if op.is_equality() && len(this)? != len(other)? {
                return answer(Ordering::Less);
            }
            for (left, right) in items(this)?.zip(items(other)?) {
                let (left, right) = (left?, right?);
                if !left.same(&right)? {
                    return if op.is_equality() {
                        answer(Ordering::Less)
                    } else {
                        left.compare(op, &right)
                    };
                }
            }
            answer(len(this)?.cmp(&len(other)?))
        }
        _ => match (this.as_bytes_like(), other.as_bytes_like()) {
            (Some(a), Some(b)) => answer(a.cmp(&b)),
            _ => Ok(Value::NotImplemented),
        },
    }
}

/// The result of an operator, or `NotImplemented` if it did not take its operand.
pub(crate) fn implemented<T>(result: Option<T>, wrap: impl FnOnce(T) -> Value) -> Result<Value> {
    Ok(result.map_or(Value::NotImplemented, wrap))
}
