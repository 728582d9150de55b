//! Numbers under a format specification.

use num_traits::{Signed, ToPrimitive};

use super::FormatSpec;
use super::spec::unknown_code;
use crate::builtins::{literal, number};
use crate::{Result, Value, overflow_error, value_error};

/// A float has no more digits than this; beyond it there are only zeros.
const MAX_PRECISION: usize = 1100;

/// `format(int, spec)`.
pub(crate) fn format_int(value: &Value, spec: &str) -> Result<String> {
    let type_name = value.type_name();
    let spec = FormatSpec::parse(spec, &type_name)?;
    let int = value.as_bigint().ok_or_else(|| value.wrong_type("int"))?;
    let kind = spec.kind.unwrap_or('d');
    match kind {
        'e' | 'E' | 'f' | 'F' | 'g' | 'G' | '%' => return format_float(value.to_f64()?, &spec),
        'd' | 'n' | 'b' | 'o' | 'x' | 'X' | 'c' => {}
        _ => return Err(unknown_code(kind, &type_name)),
    }
    if spec.grouping == Some(',') && kind != 'd' {
        return Err(value_error(format!("Cannot specify ',' with '{kind}'.")));
    }
    if spec.precision.is_some() {
        return Err(value_error(
            "Precision not allowed in integer format specifier",
        ));
    }
    if kind == 'c' {
        let character = int.to_u32().and_then(char::from_u32);
        let character = character.ok_or_else(|| overflow_error("%c arg not in range(0x110000)"))?;
        return Ok(spec.pad(&character.to_string(), super::Align::Right));
    }
    lay_out_int(&int, &spec)
}

/// An integer in the spec's base, with at least as many digits as its precision.
pub(super) fn lay_out_int(int: &crate::BigInt, spec: &FormatSpec) -> Result<String> {
    let magnitude = int.abs();
    let (prefix, digits) = match spec.kind {
        Some('b') => ("0b", format!("{magnitude:b}")),
        Some('o') => ("0o", format!("{magnitude:o}")),
        Some('x') => ("0x", format!("{magnitude:x}")),
        Some('X') => ("0X", format!("{magnitude:X}")),
        _ => ("", number::decimal_digits(&magnitude)?),
    };
    let zeros = "0".repeat(spec.precision.unwrap_or(0).saturating_sub(digits.len()));
    let prefix = if spec.alternate { prefix } else { "" };
    Ok(spec.lay_out(int.is_negative(), prefix, &(zeros + &digits), ""))
}

/// `format(float, spec)`.
pub fn format_float(float: f64, spec: &FormatSpec) -> Result<String> {
    let (magnitude, precision) = (float.abs(), spec.precision.unwrap_or(6));
    let mut text = match spec.kind {
        Some(kind) if !"eEfFgGn%".contains(kind) => return Err(unknown_code(kind, "float")),
        Some('%') if !(magnitude * 100.0).is_finite() => literal::float(magnitude * 100.0) + "%",
        _ if !float.is_finite() => literal::float(magnitude),
        Some('f' | 'F') => fixed(magnitude, precision),
        Some('%') => fixed(magnitude * 100.0, precision) + "%",
        Some('e' | 'E') => {
            let (digits, exponent) = scientific(magnitude, precision);
            literal::with_exponent(&digits, exponent)
        }
        None if spec.precision.is_none() => literal::float(magnitude),
        _ => general(magnitude, precision.max(1), spec),
    };
    let whole_len = text
        .find(|it: char| !it.is_ascii_digit())
        .unwrap_or(text.len());
    if spec.alternate && float.is_finite() && !text.contains('.') {
        text.insert(whole_len, '.');
    }
    if spec.kind.is_some_and(|kind| kind.is_ascii_uppercase()) {
        text.make_ascii_uppercase();
    }
    let significant = text.split(['e', 'E']).next().unwrap_or_default();
    let is_zero = significant.chars().all(|it| "0.%".contains(it));
    let negative =
        float.is_sign_negative() && !float.is_nan() && !(spec.no_negative_zero && is_zero);
    Ok(spec.lay_out(negative, "", &text[..whole_len], &text[whole_len..]))
}

fn fixed(magnitude: f64, precision: usize) -> String {
    let places = precision.min(MAX_PRECISION);
    format!("{magnitude:.places$}") + &"0".repeat(precision - places)
}

fn scientific(magnitude: f64, precision: usize) -> (String, i32) {
    let places = precision.min(MAX_PRECISION);
    let text = format!("{magnitude:.places$e}");
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (
        digits.to_owned() + &"0".repeat(precision - places),
        exponent.parse().unwrap_or(0),
    )
}

/// The `g` type, and no type with a precision, which always shows a digit after the point.
fn general(magnitude: f64, significant: usize, spec: &FormatSpec) -> String {
    let trimmed = |digits: String| {
        if spec.alternate || !digits.contains('.') {
            return digits;
        }
        digits
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned()
    };
    let (digits, exponent) = scientific(magnitude, significant - 1);
    let places = significant as i64 - 1 - i64::from(exponent);
    if exponent < -4 || places < i64::from(spec.kind.is_none()) {
        return literal::with_exponent(&trimmed(digits), exponent);
    }
    match trimmed(fixed(magnitude, places as usize)) {
        whole if spec.kind.is_none() && !whole.contains('.') => whole + ".0",
        text => text,
    }
}
