//! Values written as Python literals.

use std::fmt::Write;

use unicode_general_category::{GeneralCategory, get_general_category};

use crate::{Result, Value, run};

/// `repr(float)`.
pub fn float(float: f64) -> String {
    if float.is_nan() {
        return "nan".to_owned();
    }
    // Rust's `Debug` has the same shortest digits, and switches to an exponent at the same sizes.
    let text = even_on_ties(float, format!("{float:?}"));
    match text.split_once('e') {
        Some((digits, exponent)) => with_exponent(digits, exponent.parse().unwrap_or(0)),
        None => text,
    }
}

/// Where two shortest forms are equally near, Rust takes the higher and Python the even one.
fn even_on_ties(float: f64, shortest: String) -> String {
    let places = shortest
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len());
    if shortest.len() < 17 || shortest.contains('e') {
        return shortest;
    }
    let rounded = format!("{float:.places$}");
    if rounded.parse() == Ok(float) {
        rounded
    } else {
        shortest
    }
}

pub(crate) fn with_exponent(digits: &str, exponent: i32) -> String {
    format!("{digits}e{exponent:+03}")
}

/// `repr(str)`.
pub fn string(text: &str) -> String {
    quoted(text.chars(), is_printable)
}

/// `repr(bytes)`.
pub fn bytes(bytes: &[u8]) -> String {
    let characters = bytes.iter().copied().map(char::from);
    format!("b{}", quoted(characters, |it| matches!(it, ' '..='~')))
}

/// The reprs of `items`, with commas between.
pub fn joined(items: impl IntoIterator<Item = Value>) -> Result<String> {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        run::tick()?;
        text.push_str(if index == 0 { "" } else { ", " });
        text.push_str(&item.repr()?);
    }
    Ok(text)
}

/// `str.isprintable` for one character.
pub fn is_printable(character: char) -> bool {
    use GeneralCategory::{
        Control, Format, LineSeparator, ParagraphSeparator, PrivateUse, SpaceSeparator, Surrogate,
        Unassigned,
    };
    matches!(character, ' '..='~')
        || !matches!(
            get_general_category(character),
            Control
                | Format
                | Surrogate
                | PrivateUse
                | Unassigned
                | LineSeparator
                | ParagraphSeparator
                | SpaceSeparator
        )
}

/// A character as `\xNN`, `\uNNNN` or `\UNNNNNNNN`.
pub fn escape(character: char) -> String {
    match u32::from(character) {
        code @ ..0x100 => format!("\\x{code:02x}"),
        code @ ..0x1_0000 => format!("\\u{code:04x}"),
        code => format!("\\U{code:08x}"),
    }
}

pub(crate) fn escape_non_ascii(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_ascii() {
            escaped.push(character);
        } else {
            escaped.push_str(&escape(character));
        }
    }
    escaped
}

fn quoted(characters: impl Iterator<Item = char> + Clone, printable: fn(char) -> bool) -> String {
    let has = |wanted| characters.clone().any(|it| it == wanted);
    let quote = if has('\'') && !has('"') { '"' } else { '\'' };
    let mut text = String::from(quote);
    for character in characters {
        match character {
            '\n' => text.push_str("\\n"),
            '\r' => text.push_str("\\r"),
            '\t' => text.push_str("\\t"),
            _ if character == quote || character == '\\' => _ = write!(text, "\\{character}"),
            _ if printable(character) => text.push(character),
            _ => text.push_str(&escape(character)),
        }
    }
    text.push(quote);
    text
}
