//! Conversions between decimals and other Python values.

use std::borrow::Cow;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::context::{Rounding, Signal};
use super::context_class::Context;
use super::number::{Decimal, Kind, MAX_DIGITS, power_of_ten, steps_for};
use super::signals::too_long;
use crate::{Exception, Result, Value, hash, overflow_error, run, type_error, value_error};

/// A decimal or an `int`: what arithmetic accepts.
pub(super) fn operand(value: &Value) -> Option<Cow<'_, Decimal>> {
    match value.downcast::<Decimal>() {
        Some(decimal) => Some(Cow::Borrowed(decimal)),
        None => Some(Cow::Owned(value.as_bigint()?.into())),
    }
}

/// Like [`operand`], for a method, which has no `NotImplemented` to fall back on.
pub(super) fn argument(value: &Value) -> Result<Cow<'_, Decimal>> {
    let operand = operand(value).ok_or_else(|| unconvertible(value))?;
    operand.charge()?;
    Ok(operand)
}

fn unconvertible(value: &Value) -> Exception {
    type_error(format!(
        "conversion from {} to Decimal is not supported",
        value.class().message_name()
    ))
}

/// `Decimal(value, context)`.
pub(super) fn from_value(value: &Value, context: &Context) -> Result<Decimal> {
    if let Some(exact) = operand(value) {
        return Ok(exact.into_owned());
    } else if let Some(float) = value.as_float() {
        context.signal(Signal::FloatOperation)?;
        return Ok(Decimal::from_f64(float));
    }
    let parsed = match value.base() {
        Value::Str(text) if text.len() as i64 > MAX_DIGITS => return Err(too_long()),
        Value::Str(text) => Decimal::parse_lenient(text),
        Value::Tuple(_) | Value::List(_) => Some(from_parts(&value.to_vec()?)?),
        _ => return Err(unconvertible(value)),
    };
    match parsed {
        Some(decimal) if decimal.is_representable() => Ok(decimal),
        Some(_) => context.calculate(|calculation| calculation.invalid()),
        None => context.calculate(|calculation| calculation.fail(Signal::ConversionSyntax)),
    }
}

/// `Decimal.from_float(value)`.
pub(super) fn from_float(value: &Value) -> Result<Decimal> {
    let exact = value
        .as_float()
        .map(Decimal::from_f64)
        .or_else(|| value.as_bigint().map(Decimal::from));
    exact.ok_or_else(|| type_error("argument must be int or float"))
}

fn from_parts(parts: &[Value]) -> Result<Decimal> {
    let [sign, digits, exponent] = parts else {
        return Err(value_error("argument must be a sequence of length 3"));
    };
    let Some(sign @ (0 | 1)) = sign.as_i64() else {
        return Err(value_error("sign must be an integer with the value 0 or 1"));
    };
    let (kind, exponent) = match exponent.as_str().map(|letter| letter.as_str()) {
        Some("F") => return Ok(Decimal::infinity(sign == 1)),
        Some("n") => (Kind::QuietNan, 0),
        Some("N") => (Kind::SignalingNan, 0),
        Some(_) => {
            return Err(value_error(
                "string argument in the third position must be 'F', 'n' or 'N'",
            ));
        }
        None if exponent.is_int() => (Kind::Finite, exponent.to_i64()?.min(i64::MAX / 2)),
        None => return Err(value_error("exponent must be an integer")),
    };
    let bad_digits = || value_error("coefficient must be a tuple of digits");
    if !matches!(digits.base(), Value::Tuple(_) | Value::List(_)) {
        return Err(bad_digits());
    } else if digits.length()? as i64 > MAX_DIGITS {
        return Err(too_long());
    }
    let digits: Option<Vec<u8>> = digits
        .to_vec()?
        .iter()
        .map(|digit| digit.as_i64()?.try_into().ok())
        .collect();
    let coefficient = digits
        .and_then(|digits| BigUint::from_radix_be(&digits, 10))
        .ok_or_else(bad_digits)?;
    Ok(Decimal {
        kind,
        negative: sign == 1,
        coefficient,
        exponent,
    })
}

/// A `rounding` argument.
pub(super) fn rounding(value: &Value) -> Result<Rounding> {
    let named = Rounding::NAMED
        .into_iter()
        .find(|(name, _)| value.as_str().is_some_and(|text| text == name));
    named.map(|(_, rounding)| rounding).ok_or_else(|| {
        type_error(
            "valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n   \
             ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]",
        )
    })
}

impl Decimal {
    /// Counts one use of the number against the run's steps, so that a loop over long ones ends.
    pub(super) fn charge(&self) -> Result<()> {
        run::charge(steps_for(self.coefficient.bits() / 3))
    }

    fn require_finite(&self, target: &str) -> Result<()> {
        match self.kind {
            Kind::Finite => Ok(()),
            Kind::Infinite => Err(overflow_error(format!(
                "cannot convert Infinity to {target}"
            ))),
            Kind::QuietNan | Kind::SignalingNan => {
                Err(value_error(format!("cannot convert NaN to {target}")))
            }
        }
    }

    /// The `int` that this rounds to.
    pub(super) fn to_int(&self, rounding: Rounding) -> Result<Value> {
        self.require_finite("integer")?;
        let whole = if self.exponent < 0 {
            self.rounded_at(0, rounding).0.truncated()
        } else {
            self.truncated()
        };
        let whole = whole.ok_or_else(too_long)?;
        run::check_int_bits(whole.bits())?;
        run::charge(steps_for(whole.bits() / 3))?;
        Ok(whole.into())
    }

    /// `float(self)`.
    pub(super) fn to_float(&self) -> Result<f64> {
        match self.kind {
            Kind::SignalingNan => Err(value_error("cannot convert signaling NaN to float")),
            _ => Ok(self.to_f64()),
        }
    }

    /// `as_integer_ratio()`.
    pub(super) fn to_ratio(&self) -> Result<Value> {
        self.require_finite("integer ratio")?;
        let reduced = self.normalized();
        if reduced.exponent.abs() > MAX_DIGITS {
            return Err(too_long());
        }
        run::charge(steps_for(reduced.exponent.unsigned_abs()))?;
        let mut numerator = reduced.signed_at(reduced.exponent.min(0));
        let mut denominator = BigInt::from(power_of_ten(-reduced.exponent));
        // No other factor can be common, and a general gcd is slow on long numbers.
        for prime in [2, 5].map(BigInt::from) {
            while numerator.is_multiple_of(&prime) && denominator.is_multiple_of(&prime) {
                run::charge(1 + denominator.bits() / 256)?;
                numerator /= &prime;
                denominator /= &prime;
            }
        }
        Ok(Value::tuple([numerator, denominator]))
    }

    /// `as_tuple()`.
    pub(super) fn to_named_tuple(&self) -> Result<Value> {
        let exponent = match self.kind {
            Kind::Finite => Value::Int(self.exponent),
            Kind::Infinite => "F".into(),
            Kind::QuietNan => "n".into(),
            Kind::SignalingNan => "N".into(),
        };
        let no_payload = self.is_nan() && self.coefficient == BigUint::ZERO;
        let digits = Value::tuple(if no_payload {
            Vec::new()
        } else {
            self.coefficient.to_radix_be(10)
        });
        run::import("decimal", "DecimalTuple")?.call(&[
            u8::from(self.negative).into(),
            digits,
            exponent,
        ])
    }

    /// The hash of a finite number, which is that of an equal `int`, `float` or `Fraction`.
    pub(super) fn finite_hash(&self) -> i64 {
        let modulus = BigUint::from(hash::MODULUS);
        // By Fermat's little theorem, the powers of ten repeat with this period.
        let power = self
            .exponent
            .rem_euclid(hash::MODULUS.cast_signed() - 1)
            .unsigned_abs();
        let residue =
            &self.coefficient * BigUint::from(10u8).modpow(&power.into(), &modulus) % modulus;
        hash::of_int(residue.to_i64().unwrap_or(0) * if self.negative { -1 } else { 1 })
    }
}
