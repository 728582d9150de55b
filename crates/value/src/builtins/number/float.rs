//! `float`.

use num_bigint::BigInt;
use num_traits::{Float, FromPrimitive};

use super::{REAL_MEMBERS, base_hash, parse_float};
use crate::builtins::{FormatSpec, format_float, literal};
use crate::{Args, Class, ClassDef, Member, Result, Str, Value};
use crate::{overflow_error, type_error, unsupported, value_error};

/// `float`.
pub static FLOAT: ClassDef = ClassDef::new("builtins", "float")
    .members(REAL_MEMBERS)
    .members(&[
        Member::constructor(construct),
        Member::nullary("__repr__", |this| Ok(literal::float(float(this)?).into())),
        Member::unary("__format__", |this, spec| {
            match spec.expect_str()?.as_str() {
                "" => Ok(this.str()?.into()),
                spec => Ok(format_float(
                    float(this)?,
                    &FormatSpec::parse(spec, &this.type_name())?,
                )?
                .into()),
            }
        }),
        Member::nullary("__hash__", base_hash),
        Member::nullary("__neg__", |this| Ok((-float(this)?).into())),
        Member::nullary("__abs__", |this| Ok(float(this)?.abs().into())),
        Member::nullary("__pos__", exact),
        Member::nullary("__float__", exact),
        Member::nullary("conjugate", exact),
        Member::getter("real", exact),
        Member::getter("imag", |_| Ok(0.0.into())),
        Member::nullary("__int__", |this| float_to_int(float(this)?)),
        Member::nullary("__trunc__", |this| float_to_int(float(this)?)),
        Member::nullary("__floor__", |this| float_to_int(float(this)?.floor())),
        Member::nullary("__ceil__", |this| float_to_int(float(this)?.ceil())),
        Member::method("__round__", round),
        Member::nullary(
            "is_integer",
            |this| Ok((float(this)?.fract() == 0.0).into()),
        ),
        Member::nullary("as_integer_ratio", as_integer_ratio),
        Member::nullary("hex", hex),
        Member::class_method("fromhex", |_, _| Err(unsupported("`float.fromhex`"))),
    ]);

/// `int(float)`.
pub fn float_to_int(float: f64) -> Result<Value> {
    if float.abs() < 1e18 {
        return Ok(Value::Int(float as i64));
    }
    match BigInt::from_f64(float) {
        Some(int) => Ok(int.into()),
        None if float.is_nan() => Err(value_error("cannot convert float NaN to integer")),
        None => Err(overflow_error("cannot convert float infinity to integer")),
    }
}

fn float(this: &Value) -> Result<f64> {
    this.as_float().ok_or_else(|| this.wrong_type("float"))
}

fn exact(this: &Value) -> Result<Value> {
    Ok(float(this)?.into())
}

/// The text of a `str`, or of bytes, that is to be read as a number.
pub(super) fn numeric_text(value: &Value) -> Option<Str> {
    let from_bytes = || {
        let bytes = value.as_bytes_like()?;
        let ascii = bytes
            .iter()
            .map(|&it| if it.is_ascii() { char::from(it) } else { '?' });
        Some(ascii.collect::<String>().into())
    };
    value.as_str().cloned().or_else(from_bytes)
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([], [value]) = args.unpack("float")?;
    let float = value.map_or(Ok(0.0), convert)?;
    Ok(class.wrap(match value {
        Some(Value::Float(_)) => float.into(),
        _ => Value::new_float(float),
    }))
}

fn convert(value: &Value) -> Result<f64> {
    let class = value.class();
    if class.lookup("__float__").is_some() || class.lookup("__index__").is_some() {
        return value.to_f64();
    }
    let Some(text) = numeric_text(value) else {
        return Err(type_error(format!(
            "float() argument must be a string or a real number, not '{}'",
            class.message_name()
        )));
    };
    match parse_float(&text) {
        Some(float) => Ok(float),
        None => Err(value_error(format!(
            "could not convert string to float: {}",
            value.repr()?
        ))),
    }
}

fn round(this: &Value, args: Args) -> Result<Value> {
    let ([], [digits]) = args.unpack("__round__")?;
    let float = float(this)?;
    let Some(digits) = digits.and_then(Value::non_none) else {
        return float_to_int(float.round_ties_even());
    };
    let digits = digits.to_i64_saturating()?.clamp(-400, 400);
    if !float.is_finite() {
        return Ok(float.into());
    }
    if let Ok(places) = usize::try_from(digits) {
        // Formatting rounds the exact binary value, as Python does.
        return Ok(format!("{float:.places$}").parse().unwrap_or(float).into());
    }
    // Ten times the whole part, plus one for any fraction, keeps a near tie from looking exact.
    let tenths = BigInt::from_f64(float.trunc()).unwrap_or_default() * 10;
    let nudge = if float.fract() == 0.0 {
        0
    } else {
        float.signum() as i32
    };
    let rounded = Value::from(tenths + nudge).call_method("__round__", &[(digits - 1).into()])?;
    let rounded = rounded.binary(crate::BinaryOp::FloorDiv, &10.into())?;
    Ok(rounded.to_f64()?.copysign(float).into())
}

fn as_integer_ratio(this: &Value) -> Result<Value> {
    let float = float(this)?;
    if float.is_nan() {
        return Err(value_error("cannot convert NaN to integer ratio"));
    }
    if float.is_infinite() {
        return Err(overflow_error("cannot convert Infinity to integer ratio"));
    }
    let (mantissa, exponent, sign) = float.integer_decode();
    if mantissa == 0 {
        return Ok(Value::tuple([0, 1]));
    }
    let exponent = i32::from(exponent) + mantissa.trailing_zeros().cast_signed();
    let odd = BigInt::from(mantissa >> mantissa.trailing_zeros()) * sign;
    Ok(Value::tuple([
        odd << exponent.max(0),
        BigInt::from(1) << (-exponent).max(0),
    ]))
}

fn hex(this: &Value) -> Result<Value> {
    let float = float(this)?;
    let sign = if float.is_sign_negative() { "-" } else { "" };
    let fraction = float.to_bits() & ((1 << 52) - 1);
    let exponent = (float.to_bits() >> 52 & 0x7ff).cast_signed() - 1023;
    Ok(Value::from(match exponent {
        1024 => literal::float(float),
        -1023 if fraction == 0 => format!("{sign}0x0.0p+0"),
        -1023 => format!("{sign}0x0.{fraction:013x}p-1022"),
        _ => format!("{sign}0x1.{fraction:013x}p{exponent:+}"),
    }))
}
