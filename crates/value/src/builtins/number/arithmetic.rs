//! The binary operators on real numbers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Complex;
use crate::exception::{OVERFLOW_ERROR, ZERO_DIVISION_ERROR};
use crate::{BinaryOp, Exception, Result, Value, overflow_error, run, value_error};

/// `left op right` for exact numbers; `NotImplemented` where Python has no such operation.
#[inline]
pub(crate) fn arithmetic(op: BinaryOp, left: &Value, right: &Value) -> Result<Value> {
    if let (Value::Int(left), Value::Int(right)) = (left, right)
        && let Some(result) = on_small_ints(op, *left, *right)
    {
        return Ok(Value::Int(result));
    }
    on_any(op, left, right)
}

fn on_any(op: BinaryOp, left: &Value, right: &Value) -> Result<Value> {
    match (op, left, right) {
        (BinaryOp::And, Value::Bool(left), Value::Bool(right)) => Ok((left & right).into()),
        (BinaryOp::Or, Value::Bool(left), Value::Bool(right)) => Ok((left | right).into()),
        (BinaryOp::Xor, Value::Bool(left), Value::Bool(right)) => Ok((left ^ right).into()),
        (_, Value::Float(_), _) | (_, _, Value::Float(_)) => {
            on_floats(op, left.to_f64()?, right.to_f64()?)
        }
        _ => match (left.as_bigint(), right.as_bigint()) {
            (Some(left), Some(right)) => on_ints(op, &left, &right),
            _ => Ok(Value::NotImplemented),
        },
    }
}

/// `None` leaves overflow, errors and the rarer operators to the general case.
#[inline]
fn on_small_ints(op: BinaryOp, left: i64, right: i64) -> Option<i64> {
    match op {
        BinaryOp::Add => left.checked_add(right),
        BinaryOp::Sub => left.checked_sub(right),
        BinaryOp::Mul => left.checked_mul(right),
        BinaryOp::FloorDiv if right > 0 => Some(left.div_euclid(right)),
        BinaryOp::Mod if right > 0 => Some(left.rem_euclid(right)),
        BinaryOp::Pow => left.checked_pow(right.try_into().ok()?),
        BinaryOp::RShift => left.checked_shr(right.try_into().ok()?),
        BinaryOp::And => Some(left & right),
        BinaryOp::Or => Some(left | right),
        BinaryOp::Xor => Some(left ^ right),
        _ => None,
    }
}

fn by_zero(message: &str) -> Exception {
    ZERO_DIVISION_ERROR.error(message)
}

fn on_ints(op: BinaryOp, left: &BigInt, right: &BigInt) -> Result<Value> {
    use BinaryOp::{
        Add, And, Div, DivMod, FloorDiv, LShift, MatMul, Mod, Mul, Or, Pow, RShift, Sub, Xor,
    };
    match op {
        Div if right.is_zero() => return Err(by_zero("division by zero")),
        Mod if right.is_zero() => return Err(by_zero("integer modulo by zero")),
        FloorDiv | DivMod if right.is_zero() => {
            return Err(by_zero("integer division or modulo by zero"));
        }
        LShift | RShift if right.is_negative() => return Err(value_error("negative shift count")),
        Mul => run::check_int_bits(left.bits() + right.bits())?,
        FloorDiv | Mod | DivMod => run::check_int_bits(left.bits())?,
        _ => run::charge(left.bits().max(right.bits()) / 2048)?,
    }
    let count = || right.to_u64().unwrap_or(u64::MAX);
    Ok(match op {
        Add => (left + right).into(),
        Sub => (left - right).into(),
        Mul => (left * right).into(),
        Div => true_quotient(left, right)?.into(),
        FloorDiv => left.div_floor(right).into(),
        Mod => left.mod_floor(right).into(),
        DivMod => Value::tuple(<[BigInt; 2]>::from(left.div_mod_floor(right))),
        Pow => return power(left, right),
        LShift if left.is_zero() => 0.into(),
        LShift => {
            run::check_int_bits(left.bits().saturating_add(count()))?;
            (left << count()).into()
        }
        RShift => (left >> count().min(left.bits())).into(),
        And => (left & right).into(),
        Or => (left | right).into(),
        Xor => (left ^ right).into(),
        MatMul => Value::NotImplemented,
    })
}

fn power(base: &BigInt, exponent: &BigInt) -> Result<Value> {
    if exponent.is_negative() {
        let [base, exponent] = [base, exponent].map(|int| Value::from(int.clone()).to_f64());
        return float_power(base?, exponent?);
    }
    let exponent = if base.bits() <= 1 && !exponent.is_zero() {
        // 0, 1 and -1 depend only on whether the exponent is odd.
        2 - u32::from(exponent.is_odd())
    } else {
        exponent.to_u32().unwrap_or(u32::MAX)
    };
    let bits_each = base.to_f64().filter(|it| it.is_finite());
    let bits_each = bits_each.map_or(base.bits() as f64, |it| it.abs().log2());
    run::check_int_bits((bits_each * f64::from(exponent)) as u64)?;
    Ok(base.pow(exponent).into())
}

/// The correctly rounded quotient, however large the operands.
fn true_quotient(left: &BigInt, right: &BigInt) -> Result<f64> {
    if let (Some(a), Some(b), true) = (
        left.to_f64(),
        right.to_f64(),
        left.bits().max(right.bits()) <= 53,
    ) {
        return Ok(a / b);
    }
    // Keep 65 bits or more, and make the last say whether anything was dropped.
    let shift = 66 + right.bits().cast_signed() - left.bits().cast_signed();
    let (numerator, denominator) = (left.abs() << shift.max(0), right.abs() << (-shift).max(0));
    let (quotient, remainder) = numerator.div_rem(&denominator);
    let quotient = quotient.to_u128().unwrap_or(0) | u128::from(!remainder.is_zero());
    let half = (-shift).clamp(-4000, 4000) as i32 / 2;
    let rest = (-shift).clamp(-4000, 4000) as i32 - half;
    let magnitude = quotient as f64 * 2_f64.powi(half) * 2_f64.powi(rest);
    if magnitude.is_infinite() {
        return Err(overflow_error(
            "integer division result too large for a float",
        ));
    }
    Ok(if left.is_negative() == right.is_negative() {
        magnitude
    } else {
        -magnitude
    })
}

fn on_floats(op: BinaryOp, left: f64, right: f64) -> Result<Value> {
    use BinaryOp::{Add, Div, DivMod, FloorDiv, Mod, Mul, Pow, Sub};
    Ok(match op {
        Div if right == 0.0 => return Err(by_zero("float division by zero")),
        FloorDiv if right == 0.0 => return Err(by_zero("float floor division by zero")),
        Mod if right == 0.0 => return Err(by_zero("float modulo by zero")),
        DivMod if right == 0.0 => return Err(by_zero("float divmod()")),
        Add => (left + right).into(),
        Sub => (left - right).into(),
        Mul => (left * right).into(),
        Div => (left / right).into(),
        FloorDiv => floored_division(left, right)[0].into(),
        Mod => floored_division(left, right)[1].into(),
        DivMod => Value::tuple(floored_division(left, right)),
        Pow => return float_power(left, right),
        _ => Value::NotImplemented,
    })
}

/// The whole quotient, and a remainder with the sign of the divisor.
fn floored_division(left: f64, right: f64) -> [f64; 2] {
    let truncated = left % right;
    let whole = ((left - truncated) / right).round();
    let (quotient, remainder) = if truncated != 0.0 && (truncated < 0.0) != (right < 0.0) {
        (whole - 1.0, truncated + right)
    } else {
        (whole, truncated)
    };
    [quotient.copysign(left / right), remainder.copysign(right)]
}

fn float_power(base: f64, exponent: f64) -> Result<Value> {
    let finite = base.is_finite() && exponent.is_finite();
    if finite && base == 0.0 && exponent < 0.0 {
        return Err(by_zero("0.0 cannot be raised to a negative power"));
    }
    if finite && base < 0.0 && exponent.fract() != 0.0 {
        return Ok(Complex::new(base, 0.0)
            .power(Complex::new(exponent, 0.0))?
            .into());
    }
    let result = base.powf(exponent);
    if finite && result.is_infinite() {
        let details = [34.into(), "Numerical result out of range".into()];
        return Err(Exception::new(OVERFLOW_ERROR.class(), details));
    }
    Ok(result.into())
}
