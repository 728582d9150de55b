//! Reading and writing a decimal's string form.

use std::fmt;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::context::{MAX_EXPONENT, MIN_TINY_EXPONENT};
use super::number::{Decimal, Kind, MAX_DIGITS};
use crate::builtins::parse_int;

impl Decimal {
    /// Reads text as `Decimal(text)` does: surrounding space and underscores are allowed.
    pub fn parse(text: &str) -> Option<Decimal> {
        Decimal::parse_lenient(text).filter(Decimal::is_representable)
    }

    /// Like [`Decimal::parse`], but the exponent may be out of range.
    pub(super) fn parse_lenient(text: &str) -> Option<Decimal> {
        let text = text.trim();
        if text.is_ascii() && !text.contains('_') {
            return Decimal::parse_plain(text);
        }
        let plain: String = text
            .chars()
            .filter(|&c| c != '_')
            .map(ascii_digit)
            .collect();
        Decimal::parse_plain(&plain)
    }

    /// Reads the bare syntax of the decimal specification.
    pub(super) fn parse_plain(text: &str) -> Option<Decimal> {
        let (negative, body) = split_sign(text);
        if body.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return parse_special(negative, &body.to_ascii_lowercase());
        }
        let (mantissa, exponent) = match body.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => (mantissa, parse_exponent(exponent)?),
            None => (body, 0),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        Some(Decimal::finite(
            negative,
            parse_digits(whole, fraction)?,
            exponent - fraction.len() as i64,
        ))
    }

    pub(super) fn is_representable(&self) -> bool {
        self.exponent >= MIN_TINY_EXPONENT && self.adjusted() <= MAX_EXPONENT
    }

    /// `str(self)` or `self.to_eng_string()`, with `letter` before the exponent.
    pub(super) fn to_text(&self, notation: Notation, letter: char) -> String {
        let sign = if self.negative { "-" } else { "" };
        if !self.is_finite() {
            return format!("{sign}{}", self.special_name());
        }
        let digits = self.coefficient.to_string();
        let natural_point = self.exponent + digits.len() as i64;
        let point = match notation {
            _ if self.exponent <= 0 && natural_point > -6 => natural_point,
            Notation::Scientific => 1,
            Notation::Engineering if self.is_zero() => (natural_point + 1).rem_euclid(3) - 1,
            Notation::Engineering => (natural_point - 1).rem_euclid(3) + 1,
        };
        let (whole, fraction) = split_at_point(&digits, point);
        let dot = if fraction.is_empty() { "" } else { "." };
        match natural_point - point {
            0 => format!("{sign}{whole}{dot}{fraction}"),
            exponent => format!("{sign}{whole}{dot}{fraction}{letter}{exponent:+}"),
        }
    }

    /// The unsigned text of an infinity or a NaN.
    pub(super) fn special_name(&self) -> String {
        let name = match self.kind {
            Kind::SignalingNan => "sNaN",
            Kind::QuietNan => "NaN",
            Kind::Infinite | Kind::Finite => "Infinity",
        };
        if self.coefficient.is_zero() {
            name.to_owned()
        } else {
            format!("{name}{}", self.coefficient)
        }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(Notation::Scientific, 'E'))
    }
}

/// Which exponents the string form may show.
#[derive(Clone, Copy)]
pub(super) enum Notation {
    /// Any, with one digit before the point.
    Scientific,
    /// Multiples of three.
    Engineering,
}

/// The digits before and after a point that lies `point` digits from the left, padded with zeros.
pub(super) fn split_at_point(digits: &str, point: i64) -> (String, String) {
    let zeros = |count: i64| "0".repeat(count as usize);
    let length = digits.len() as i64;
    if point <= 0 {
        ("0".to_owned(), zeros(-point) + digits)
    } else if point >= length {
        (digits.to_owned() + &zeros(point - length), String::new())
    } else {
        let (whole, fraction) = digits.split_at(point as usize);
        (whole.to_owned(), fraction.to_owned())
    }
}

/// The ASCII form of a digit of any script; any other character is left as it is.
fn ascii_digit(character: char) -> char {
    let value = parse_int(&character.to_string(), 10).ok().flatten();
    value
        .and_then(|value| char::from_digit(value.to_u32()?, 10))
        .unwrap_or(character)
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn parse_special(negative: bool, name: &str) -> Option<Decimal> {
    if name == "inf" || name == "infinity" {
        return Some(Decimal::infinity(negative));
    }
    let (kind, payload) = match name.strip_prefix("snan") {
        Some(payload) => (Kind::SignalingNan, payload),
        None => (Kind::QuietNan, name.strip_prefix("nan")?),
    };
    Some(Decimal {
        kind,
        negative,
        coefficient: parse_digits(payload, "")?,
        exponent: 0,
    })
}

fn parse_exponent(text: &str) -> Option<i64> {
    let (negative, digits) = split_sign(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    // Far enough out of range to be refused, and near enough for sums not to overflow.
    let magnitude = digits.parse().unwrap_or(i64::MAX).min(4 * MAX_EXPONENT);
    Some(if negative { -magnitude } else { magnitude })
}

fn parse_digits(whole: &str, fraction: &str) -> Option<BigUint> {
    let digits = || {
        whole
            .bytes()
            .chain(fraction.bytes())
            .map(|byte| byte.wrapping_sub(b'0'))
    };
    let count = whole.len() + fraction.len();
    if count as i64 > MAX_DIGITS || digits().any(|digit| digit > 9) {
        None
    } else if count <= 19 {
        Some(
            digits()
                .fold(0, |sum, digit| sum * 10 + u64::from(digit))
                .into(),
        )
    } else {
        BigUint::from_radix_be(&digits().collect::<Vec<_>>(), 10)
    }
}
