//! `Decimal.__format__`.

use num_bigint::BigUint;

use super::context::Rounding;
use super::context_class::Context;
use super::number::Decimal;
use super::text::split_at_point;
use crate::builtins::FormatSpec;
use crate::{Result, Value, run, type_error, value_error};

pub(super) fn format(this: &Value, spec: &Value) -> Result<Value> {
    let text = spec
        .as_str()
        .ok_or_else(|| type_error("format arg must be str"))?;
    let invalid = || value_error("invalid format string");
    let mut spec = FormatSpec::parse(text, "Decimal")
        .map_err(|error| if error.is_fatal() { error } else { invalid() })?;
    let settings = Context::current().settings.get();
    let kind = spec
        .kind
        .unwrap_or(if settings.capitals { 'G' } else { 'g' });
    if !"eEfFgGn%".contains(kind)
        || spec.grouping == Some('_')
        || (spec.zero && spec.align.is_some())
    {
        return Err(invalid());
    }
    let number = this.expect::<Decimal>()?;
    number.charge()?;
    let percent = if kind == '%' { "%" } else { "" };
    if !number.is_finite() {
        spec.zero = false;
        return Ok(spec
            .lay_out(number.negative, "", "", &(number.special_name() + percent))
            .into());
    }
    let precision = spec.precision.map(|precision| precision as i64);
    let (number, point) = match kind {
        'e' | 'E' => scientific(number, precision, settings.rounding),
        'f' | 'F' => fixed(number, precision, settings.rounding),
        '%' => fixed(
            &Decimal {
                exponent: number.exponent + 2,
                ..number.clone()
            },
            precision,
            settings.rounding,
        ),
        _ => general(number, precision, settings.rounding),
    };
    run::reserve(point.unsigned_abs() as usize, 1)?;
    let mut digits = number.coefficient.to_string();
    let exponent = number.exponent + digits.len() as i64 - point;
    if let (Some(places), 'e' | 'E' | 'f' | 'F' | '%') = (precision, kind) {
        let missing = point + places - digits.len() as i64;
        digits.extend((0..missing).map(|_| '0'));
    }
    let (whole, fraction) = split_at_point(&digits, point);
    let mut rest = if fraction.is_empty() && !spec.alternate {
        fraction
    } else {
        format!(".{fraction}")
    };
    if exponent != 0 || matches!(kind, 'e' | 'E') {
        rest += &format!(
            "{}{exponent:+}",
            if kind.is_uppercase() { 'E' } else { 'e' }
        );
    }
    let negative = number.negative && !(spec.no_negative_zero && number.is_zero());
    Ok(spec.lay_out(negative, "", &whole, &(rest + percent)).into())
}

/// A number rounded for display, and how many of its digits stand before the point.
type Layout = (Decimal, i64);

fn to_significant(number: &Decimal, digits: i64, rounding: Rounding) -> Decimal {
    let excess = number.digit_count() - digits;
    if excess <= 0 {
        return number.clone();
    }
    // Rounding up from 9.99 makes one digit too many.
    to_significant(
        &number.rounded_at(number.exponent + excess, rounding).0,
        digits,
        rounding,
    )
}

fn scientific(number: &Decimal, places: Option<i64>, rounding: Rounding) -> Layout {
    match places {
        Some(places) if number.is_zero() => (
            Decimal {
                exponent: number.exponent + places,
                ..number.clone()
            },
            1,
        ),
        Some(places) => (to_significant(number, places + 1, rounding), 1),
        None => (number.clone(), 1),
    }
}

fn fixed(number: &Decimal, places: Option<i64>, rounding: Rounding) -> Layout {
    let mut number = match places {
        Some(places) if number.exponent < -places => number.rounded_at(-places, rounding).0,
        _ => number.clone(),
    };
    if number.coefficient == BigUint::ZERO {
        number.exponent = number.exponent.min(0);
    }
    let point = number.adjusted() + 1;
    (number, point)
}

fn general(number: &Decimal, digits: Option<i64>, rounding: Rounding) -> Layout {
    let number = digits.map_or_else(
        || number.clone(),
        |digits| to_significant(number, digits.max(1), rounding),
    );
    let point = if number.exponent <= 0 && number.adjusted() >= -6 {
        number.adjusted() + 1
    } else {
        1
    };
    (number, point)
}
