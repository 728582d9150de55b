//! Text or bytes, as the regex engine sees them.

use std::ops::Range;

use modelpad_value::{Bytes, Result, Str, Value, type_error};

/// A `str`, or a `bytes` with each byte read as the character of the same number.
#[derive(Clone)]
pub(super) struct Text {
    pub content: Str,
    pub is_bytes: bool,
}

impl Text {
    pub fn from_value(value: &Value) -> Option<Text> {
        match value.as_str() {
            Some(text) => Some(Text {
                content: text.clone(),
                is_bytes: false,
            }),
            None => {
                let content: String = value
                    .as_bytes_like()?
                    .iter()
                    .map(|&byte| char::from(byte))
                    .collect();
                Some(Text {
                    content: content.into(),
                    is_bytes: true,
                })
            }
        }
    }

    pub fn expect(value: &Value) -> Result<Text> {
        Text::from_value(value).ok_or_else(|| {
            type_error(format!(
                "expected string or bytes-like object, got '{}'",
                value.class().message_name()
            ))
        })
    }

    /// A value of the same type as this text.
    pub fn like(&self, content: &str) -> Value {
        if self.is_bytes {
            Bytes::from(content.chars().map(|c| c as u8).collect::<Vec<_>>()).into()
        } else {
            content.into()
        }
    }

    pub fn slice(&self, range: Range<usize>) -> Value {
        self.like(&self.content[range])
    }

    pub fn type_name(&self) -> &'static str {
        if self.is_bytes {
            "a bytes-like object"
        } else {
            "str instance"
        }
    }
}
