//! Numbers from text, as `int()` and `float()` read them.

use std::borrow::Cow;

use num_bigint::BigInt;
use unicode_general_category::{GeneralCategory, get_general_category};

use crate::builtins::is_space;
use crate::{Result, run, value_error};

/// CPython refuses longer decimal integers, since converting them takes quadratic time.
pub(crate) const MAX_DECIMAL_DIGITS: usize = 4300;

/// `int(text, base)`; `None` if the text is no such number. Base 0 reads a prefix.
pub fn parse_int(text: &str, base: u32) -> Result<Option<BigInt>> {
    let text = ascii_digits(text);
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let prefixed = match unsigned.get(..2) {
        Some("0x" | "0X") => 16,
        Some("0o" | "0O") => 8,
        Some("0b" | "0B") => 2,
        _ => 10,
    };
    let radix = if base == 0 { prefixed } else { base };
    let digits = match unsigned.get(2..) {
        Some(rest) if radix == prefixed && prefixed != 10 => rest.strip_prefix('_').unwrap_or(rest),
        _ => unsigned,
    };
    let is_group = |group: &str| !group.is_empty() && group.chars().all(|it| it.is_digit(radix));
    let looks_octal = digits.starts_with('0') && digits.contains(|it| !matches!(it, '0' | '_'));
    if !digits.split('_').all(is_group) || (base == 0 && radix == 10 && looks_octal) {
        return Ok(None);
    }
    let count = digits.bytes().filter(|it| *it != b'_').count();
    if count > MAX_DECIMAL_DIGITS && !radix.is_power_of_two() {
        return Err(value_error(format!(
            "Exceeds the limit ({MAX_DECIMAL_DIGITS} digits) for integer string conversion: value \
             has {count} digits; use sys.set_int_max_str_digits() to increase the limit"
        )));
    }
    run::check_int_bits(count as u64 * u64::from(radix.ilog2()))?;
    let magnitude = BigInt::parse_bytes(digits.as_bytes(), radix);
    Ok(magnitude.map(|it| if text.starts_with('-') { -it } else { it }))
}

/// `float(text)`; `None` if the text is no number.
pub fn parse_float(text: &str) -> Option<f64> {
    let text = ascii_digits(text);
    if !text.contains('_') {
        return text.parse().ok();
    }
    let is_digit = |it: char| it.is_ascii_digit();
    let between_digits =
        |(at, _)| text[..at].ends_with(is_digit) && text[at + 1..].starts_with(is_digit);
    let well_placed = text.match_indices('_').all(between_digits);
    well_placed.then(|| text.replace('_', "").parse().ok())?
}

/// Trims the text, and writes the digits of any script as ASCII ones.
fn ascii_digits(text: &str) -> Cow<'_, str> {
    let text = text.trim_matches(is_space);
    if text.is_ascii() {
        return text.into();
    }
    text.chars()
        .map(|it| digit_value(it).unwrap_or(it))
        .collect()
}

/// Unicode keeps each script's digits together, from zero to nine.
fn digit_value(character: char) -> Option<char> {
    let is_digit = |it: &char| get_general_category(*it) == GeneralCategory::DecimalNumber;
    let run = ('\0'..=character).rev().take_while(is_digit).count();
    char::from_digit((run.checked_sub(1)? % 10) as u32, 10)
}
