//! JSON text to parsed JSON, and parsed JSON to Python values.

use jiter::{JsonError, JsonValue, PartialMode};
use modelpad_value::{Bytes, Dict, Result, Str, Value, run, type_error, value_error};

use super::{Input, StringCache};
use crate::errors::{Checked, ErrorKind, ErrorType};

/// What a text up to this long parses to is too small to ask the memory limit about.
pub(super) const SHORT_TEXT: usize = 64 * 1024;

/// Parses a text. The outer error is that of a limit, which the parser itself does not heed.
pub(crate) fn parse(
    text: &[u8],
    allow_inf_nan: bool,
    partial: PartialMode,
) -> Result<Result<JsonValue<'_>, JsonError>> {
    run::charge(text.len() as u64 / 16)?;
    if text.len() > SHORT_TEXT {
        run::reserve(parsed_size(text), 1)?;
    }
    Ok(JsonValue::parse_with_config(text, allow_inf_nan, partial))
}

/// About how many bytes the tree of a text and the values made from it take, strings aside.
fn parsed_size(text: &[u8]) -> usize {
    let (mut size, mut in_string) = (0, false);
    let mut bytes = text.iter();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => in_string = !in_string,
            b'\\' => drop(bytes.next()),
            _ if in_string => {}
            b'[' | b'{' => size += 192,
            b',' => size += 96,
            b':' => size += 32,
            _ => {}
        }
    }
    size
}

/// Whether a byte cannot stand for itself in a string.
pub(crate) fn is_special(byte: u8) -> bool {
    matches!(byte, ..b' ' | b'"' | b'\\')
}

/// The Python value that JSON stands for. The parser has bounded the depth.
pub(super) fn to_value(json: &JsonValue, cache: StringCache) -> Value {
    let convert = |json| to_value(json, cache);
    match json {
        JsonValue::Null => Value::None,
        JsonValue::Bool(flag) => Value::Bool(*flag),
        JsonValue::Int(int) => Value::Int(*int),
        JsonValue::BigInt(int) => int.clone().into(),
        JsonValue::Float(float) => Value::new_float(*float),
        JsonValue::Str(text) => cache.value(text).into(),
        JsonValue::Array(items) => Value::list(items.iter().map(convert)),
        JsonValue::Object(entries) => Dict::from_names(
            entries
                .iter()
                .map(|(key, value)| (cache.key(key), convert(value))),
        )
        .into(),
    }
}

/// JSON text, in whichever of `str`, `bytes` and `bytearray` it came.
pub(crate) enum JsonText {
    Str(Str),
    Bytes(Bytes),
}

impl JsonText {
    fn of(value: &Value) -> Option<Self> {
        match value.as_str() {
            Some(text) => Some(Self::Str(text.clone())),
            None => value.as_bytes_like().map(Self::Bytes),
        }
    }

    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Str(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

/// The input as JSON text to parse.
pub(crate) fn json_text(input: Input) -> Checked<JsonText> {
    JsonText::of(&input.to_value()).map_or_else(|| input.fail(ErrorType::JsonType), Ok)
}

pub(crate) fn invalid_json(error: &JsonError, text: &[u8]) -> ErrorKind {
    ErrorType::JsonInvalid.with([error.description(text).into()])
}

/// `pydantic_core.from_json`
pub fn from_json(
    data: &Value,
    allow_inf_nan: bool,
    cache: StringCache,
    partial: PartialMode,
) -> Result<Value> {
    let text = JsonText::of(data).ok_or_else(|| type_error("Expected bytes, bytearray or str"))?;
    let text = text.as_bytes();
    match parse(text, allow_inf_nan, partial)? {
        Ok(json) => Ok(to_value(&json, cache)),
        Err(error) => Err(value_error(error.description(text))),
    }
}
