//! The format specification mini-language.

use std::iter;

use crate::{Exception, Result, run, value_error};

/// Where a value sits in its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// `<`
    Left,
    /// `>`
    Right,
    /// `^`
    Center,
    /// `=`: the padding goes between the sign and the digits.
    AfterSign,
}

/// Which numbers show a sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// `-`
    Negative,
    /// `+`
    Always,
    /// A space, which stands in for the plus.
    Space,
}

/// `[[fill]align][sign][z][#][0][width][grouping][.precision][type]`.
#[derive(Clone, Copy, Debug, Default)]
pub struct FormatSpec {
    /// The padding character.
    pub fill: Option<char>,
    /// The alignment.
    pub align: Option<Align>,
    /// The sign option.
    pub sign: Option<Sign>,
    /// `z`: a negative zero loses its sign.
    pub no_negative_zero: bool,
    /// `#`: the alternate form.
    pub alternate: bool,
    /// `0`: pad with zeros.
    pub zero: bool,
    /// The least number of characters.
    pub width: usize,
    /// `,` or `_`.
    pub grouping: Option<char>,
    /// The number after the dot.
    pub precision: Option<usize>,
    /// The presentation type.
    pub kind: Option<char>,
}

impl FormatSpec {
    /// Parses `spec`, which is for a value of class `type_name`.
    pub fn parse(spec: &str, type_name: &str) -> Result<Self> {
        let mut parsed = Self::default();
        let mut characters = spec.chars();
        let (first, after_first) = (characters.next(), characters.as_str());
        let mut rest = spec;
        if let Some(align) = characters.next().and_then(Align::from_symbol) {
            (parsed.fill, parsed.align, rest) = (first, Some(align), characters.as_str());
        } else if let Some(align) = first.and_then(Align::from_symbol) {
            (parsed.align, rest) = (Some(align), after_first);
        }
        parsed.sign = take(&mut rest, "+- ").map(|symbol| match symbol {
            '+' => Sign::Always,
            ' ' => Sign::Space,
            _ => Sign::Negative,
        });
        parsed.no_negative_zero = take(&mut rest, "z").is_some();
        parsed.alternate = take(&mut rest, "#").is_some();
        parsed.zero = take(&mut rest, "0").is_some();
        parsed.width = take_number(&mut rest)?.unwrap_or(0);
        parsed.grouping = take(&mut rest, ",_");
        if take(&mut rest, ".").is_some() {
            let precision = take_number(&mut rest)?;
            parsed.precision =
                Some(precision.ok_or_else(|| value_error("Format specifier missing precision"))?);
        }
        parsed.kind = rest.chars().next();
        if rest.chars().count() > 1 {
            return Err(value_error(format!(
                "Invalid format specifier '{spec}' for object of type '{type_name}'"
            )));
        }
        Ok(parsed)
    }

    /// Pads `text` to the width.
    pub fn pad(&self, text: &str, default: Align) -> String {
        self.pad_around("", text, self.align.unwrap_or(default))
    }

    /// Lays out a number: its sign, a prefix such as `0x`, its whole digits in groups, and the rest.
    pub fn lay_out(&self, negative: bool, prefix: &str, whole: &str, rest: &str) -> String {
        let sign = match (negative, self.sign) {
            (true, _) => "-",
            (false, Some(Sign::Always)) => "+",
            (false, Some(Sign::Space)) => " ",
            (false, _) => "",
        };
        let lead = format!("{sign}{prefix}");
        let default = if self.zero {
            Align::AfterSign
        } else {
            Align::Right
        };
        let align = self.align.unwrap_or(default);
        let zero_filled = align == Align::AfterSign && self.padding() == '0' && !whole.is_empty();
        let least = if zero_filled {
            self.width.saturating_sub(lead.len() + rest.len())
        } else {
            0
        };
        self.pad_around(&lead, &(self.grouped(whole, least) + rest), align)
    }

    /// `format(text, self)`.
    pub(crate) fn format_text(&self, text: &crate::Str, type_name: &str) -> Result<String> {
        let refusal = match self {
            Self {
                kind: Some(kind), ..
            } if *kind != 's' => return Err(unknown_code(*kind, type_name)),
            Self {
                grouping: Some(mark),
                ..
            } => format!("Cannot specify '{mark}' with 's'."),
            Self {
                sign: Some(Sign::Space),
                ..
            } => not_for_strings("Space"),
            Self { sign: Some(_), .. } => not_for_strings("Sign"),
            Self {
                alternate: true, ..
            } => not_for_strings("Alternate form (#)"),
            Self {
                align: Some(Align::AfterSign),
                ..
            } => not_for_strings("'=' alignment"),
            _ => {
                let shown = text.char_slice(0..self.precision.unwrap_or(usize::MAX));
                return Ok(self.pad(shown, Align::Left));
            }
        };
        Err(value_error(refusal))
    }

    fn padding(&self) -> char {
        self.fill.unwrap_or(if self.zero { '0' } else { ' ' })
    }

    fn pad_around(&self, lead: &str, body: &str, align: Align) -> String {
        let missing = self.width.saturating_sub(lead.len() + body.chars().count());
        let (before, between) = match align {
            Align::Left => (0, 0),
            Align::Right => (missing, 0),
            Align::Center => (missing / 2, 0),
            Align::AfterSign => (0, missing),
        };
        let fill = |count| iter::repeat_n(self.padding(), count);
        let padded = fill(before).chain(lead.chars()).chain(fill(between));
        padded
            .chain(body.chars())
            .chain(fill(missing - before - between))
            .collect()
    }

    /// The digits with their separators, and with leading zeros up to `least` characters.
    fn grouped(&self, digits: &str, least: usize) -> String {
        let Some(separator) = self.grouping else {
            return digits.to_owned();
        };
        let size = if matches!(self.kind, Some('b' | 'o' | 'x' | 'X')) {
            4
        } else {
            3
        };
        let mut reversed = Vec::new();
        for (count, digit) in digits.chars().rev().chain(iter::repeat('0')).enumerate() {
            if count >= digits.len() && reversed.len() >= least {
                break;
            }
            if count > 0 && count % size == 0 {
                reversed.push(separator);
            }
            reversed.push(digit);
        }
        reversed.into_iter().rev().collect()
    }
}

impl Align {
    fn from_symbol(symbol: char) -> Option<Self> {
        match symbol {
            '<' => Some(Self::Left),
            '>' => Some(Self::Right),
            '^' => Some(Self::Center),
            '=' => Some(Self::AfterSign),
            _ => None,
        }
    }
}

fn not_for_strings(option: &str) -> String {
    format!("{option} not allowed in string format specifier")
}

pub(super) fn unknown_code(kind: char, type_name: &str) -> Exception {
    value_error(format!(
        "Unknown format code '{kind}' for object of type '{type_name}'"
    ))
}

/// Consumes the next character if it is one of `options`.
pub(super) fn take(rest: &mut &str, options: &str) -> Option<char> {
    let next = rest.chars().next().filter(|next| options.contains(*next))?;
    *rest = &rest[next.len_utf8()..];
    Some(next)
}

/// Consumes a width or a precision, which is about to become that many characters.
pub(super) fn take_number(rest: &mut &str) -> Result<Option<usize>> {
    let end = rest
        .find(|it: char| !it.is_ascii_digit())
        .unwrap_or(rest.len());
    let digits;
    (digits, *rest) = rest.split_at(end);
    if digits.is_empty() {
        return Ok(None);
    }
    let number = digits
        .parse()
        .map_err(|_| value_error("Too many decimal digits in format string"))?;
    run::reserve(number, size_of::<char>())?;
    Ok(Some(number))
}
