//! `str`, `bytes` and `bytearray`.

mod bytearray;
mod bytes;
mod classify;
mod codecs;
mod search;
mod split;
mod string;
mod transform;

pub use bytearray::{BYTEARRAY, ByteArray};
pub use bytes::BYTES;
pub(crate) use bytes::collect_bytes;
pub use classify::{is_identifier, is_space};
pub use codecs::{decode, encode};
pub use string::STR;

use crate::{Result, Str, Value, run, type_error};

/// The receiver of a method that reads all of it, which counts as work.
fn text(this: &Value) -> Result<&Str> {
    let text = this.expect_str()?;
    run::charge(text.len() as u64 / 256)?;
    Ok(text)
}

/// An argument that must be text; `subject` starts the error, as in `replace() argument 1`.
fn text_argument<'a>(value: &'a Value, subject: &str) -> Result<&'a Str> {
    value.as_str().ok_or_else(|| {
        let found = if value.is_none() {
            "None".into()
        } else {
            value.class().message_name()
        };
        type_error(format!("{subject} must be str, not {found}").trim_start())
    })
}

/// A count where a negative one, or none, means no limit.
fn limit(count: Option<&Value>) -> Result<usize> {
    Ok(usize::try_from(count.map_or(Ok(-1), Value::to_i64)?).unwrap_or(usize::MAX))
}
