//! `int`, `bool`, `float` and `complex`.

mod arithmetic;
mod complex;
mod float;
mod int;
mod parse;

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::FromPrimitive;

pub(crate) use arithmetic::arithmetic;
pub use complex::{COMPLEX, Complex};
pub use float::{FLOAT, float_to_int};
pub(crate) use int::decimal_digits;
pub use int::{BOOL, INT};
pub use parse::{parse_float, parse_int};

use crate::{BinaryOp, CompareOp, Member, Result, Value};

/// Whether this is an exact `bool`, `int` or `float`.
#[inline]
pub(crate) fn is_exact(value: &Value) -> bool {
    matches!(
        value,
        Value::Int(_) | Value::Float(_) | Value::Bool(_) | Value::BigInt(_)
    )
}

/// The order of two real numbers, exact whatever their sizes; `None` if either is something else.
pub(crate) fn order(left: &Value, right: &Value) -> Option<Option<Ordering>> {
    if let (Some(left), Some(right)) = (exact_float(left), exact_float(right)) {
        return Some(left.partial_cmp(&right));
    }
    Some(match (left.as_float(), right.as_float()) {
        (_, Some(right)) => order_with_float(&left.as_bigint()?, right),
        (Some(left), None) => order_with_float(&right.as_bigint()?, left).map(Ordering::reverse),
        (None, None) => Some(left.as_bigint()?.cmp(&right.as_bigint()?)),
    })
}

/// A float, or an integer that a float can hold exactly.
fn exact_float(value: &Value) -> Option<f64> {
    let small = || {
        value
            .as_i64()
            .filter(|int| int.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS)
    };
    value.as_float().or_else(|| small().map(|int| int as f64))
}

fn order_with_float(int: &BigInt, float: f64) -> Option<Ordering> {
    match BigInt::from_f64(float.trunc()) {
        Some(whole) => Some(int.cmp(&whole).then(0.0.partial_cmp(&float.fract())?)),
        None => 0.0.partial_cmp(&float),
    }
}

/// Whether the methods of `this` take `other`: an `int` leaves a `float` to `float`.
fn accepts(this: &Value, other: &Value) -> bool {
    other.is_int() || (this.as_float().is_some() && other.as_float().is_some())
}

fn forward(op: BinaryOp, this: &Value, other: &Value) -> Result<Value> {
    if !accepts(this, other) {
        return Ok(Value::NotImplemented);
    }
    arithmetic(op, this.base(), other.base())
}

fn reflected(op: BinaryOp, this: &Value, other: &Value) -> Result<Value> {
    if !accepts(this, other) {
        return Ok(Value::NotImplemented);
    }
    arithmetic(op, other.base(), this.base())
}

fn compare(op: CompareOp, this: &Value, other: &Value) -> Result<Value> {
    let order = order(this, other).filter(|_| accepts(this, other));
    Ok(order.map_or(Value::NotImplemented, |order| op.holds(order).into()))
}

/// What `int` and `float` have in common.
static REAL_MEMBERS: &[Member] = &[
    Member::unary("__add__", |this, other| forward(BinaryOp::Add, this, other)),
    Member::unary("__radd__", |this, other| {
        reflected(BinaryOp::Add, this, other)
    }),
    Member::unary("__sub__", |this, other| forward(BinaryOp::Sub, this, other)),
    Member::unary("__rsub__", |this, other| {
        reflected(BinaryOp::Sub, this, other)
    }),
    Member::unary("__mul__", |this, other| forward(BinaryOp::Mul, this, other)),
    Member::unary("__rmul__", |this, other| {
        reflected(BinaryOp::Mul, this, other)
    }),
    Member::unary("__truediv__", |this, other| {
        forward(BinaryOp::Div, this, other)
    }),
    Member::unary("__rtruediv__", |this, other| {
        reflected(BinaryOp::Div, this, other)
    }),
    Member::unary("__floordiv__", |this, other| {
        forward(BinaryOp::FloorDiv, this, other)
    }),
    Member::unary("__rfloordiv__", |this, other| {
        reflected(BinaryOp::FloorDiv, this, other)
    }),
    Member::unary("__mod__", |this, other| forward(BinaryOp::Mod, this, other)),
    Member::unary("__rmod__", |this, other| {
        reflected(BinaryOp::Mod, this, other)
    }),
    Member::unary("__divmod__", |this, other| {
        forward(BinaryOp::DivMod, this, other)
    }),
    Member::unary("__rdivmod__", |this, other| {
        reflected(BinaryOp::DivMod, this, other)
    }),
    Member::unary("__pow__", |this, other| forward(BinaryOp::Pow, this, other)),
    Member::unary("__rpow__", |this, other| {
        reflected(BinaryOp::Pow, this, other)
    }),
    Member::unary("__eq__", |this, other| compare(CompareOp::Eq, this, other)),
    Member::unary("__ne__", |this, other| compare(CompareOp::Ne, this, other)),
    Member::unary("__lt__", |this, other| compare(CompareOp::Lt, this, other)),
    Member::unary("__le__", |this, other| compare(CompareOp::Le, this, other)),
    Member::unary("__gt__", |this, other| compare(CompareOp::Gt, this, other)),
    Member::unary("__ge__", |this, other| compare(CompareOp::Ge, this, other)),
    Member::nullary("__bool__", |this| Ok((this.as_f64() != Some(0.0)).into())),
    Member::nullary("__getnewargs__", |this| Ok(Value::tuple([this.base()]))),
];

/// The `__hash__` of a built-in, which a subclass that overrides it can still call.
pub(crate) fn base_hash(this: &Value) -> Result<Value> {
    match this.base() {
        Value::Instance(_) => Err(this.wrong_type("a built-in value")),
        base => Ok(base.hash()?.into()),
    }
}
