//! Values written as Python literals.

use std::fmt::Write;

use unicode_general_category::{GeneralCategory, get_general_category};

use crate::{Result, Value, run};

/// An empty string with room for a typical repr, which would otherwise move several times.
pub fn buffer() -> String {
    String::with_capacity(192)
}

/// `repr(float)`.
pub fn float(float: f64) -> String {
    let mut text = String::new();
    write_float(&mut text, float);
    text
}

pub(crate) fn write_float(out: &mut String, float: f64) {
    if float.is_nan() {
        return out.push_str("nan");
    }
    if float.is_sign_negative() {
        out.push('-');
    }
    // These are Python's digits. Only the exponent differs, which Python has from 1e-5 down.
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format(float.abs());
    if let Some(digits) = text.strip_prefix("0.0000") {
        let (first, rest) = digits.split_at(1);
        let point = if rest.is_empty() { "" } else { "." };
        _ = write!(out, "{first}{point}{rest}e-05");
    } else if let Some((digits, exponent)) = text.split_once('e') {
        out.push_str(&with_exponent(digits, exponent.parse().unwrap_or(0)));
    } else {
        out.push_str(text);
    }
}

pub(crate) fn with_exponent(digits: &str, exponent: i32) -> String {
    format!("{digits}e{exponent:+03}")
}

/// `repr(str)`.
pub fn string(text: &str) -> String {
    let mut quoted = String::with_capacity(text.len() + 2);
    write_string(&mut quoted, text);
    quoted
}

pub(crate) fn write_string(out: &mut String, text: &str) {
    let stands_as_it_is = |byte| matches!(byte, b' '..=b'~') && byte != b'\'' && byte != b'\\';
    if text.bytes().all(stands_as_it_is) {
        out.push('\'');
        out.push_str(text);
        out.push('\'');
    } else {
        out.push_str(&quoted(text.chars(), is_printable));
    }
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
        item.write_repr(&mut text)?;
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
