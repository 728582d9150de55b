//! `cache_strings`: equal short strings from JSON share one object, which saves memory.

use modelpad_value::{Result, Str, Value, value_error};

/// Which strings are shared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StringCache {
    /// Keys and values.
    #[default]
    All,
    /// Only the keys of the objects that `from_json` reads.
    Keys,
    /// None.
    None,
}

impl StringCache {
    /// Reads a `cache_strings` option, which may be absent.
    pub fn from_option(option: Option<&Value>) -> Result<Self> {
        match (option, option.and_then(Value::as_str).map(Str::as_str)) {
            (None | Some(Value::Bool(true)), _) | (_, Some("all")) => Ok(Self::All),
            (_, Some("keys")) => Ok(Self::Keys),
            (Some(Value::Bool(false)), _) | (_, Some("none")) => Ok(Self::None),
            _ => Err(value_error(
                "Invalid string cache mode, should be `'all'`, '`keys`', `'none`' or a `bool`",
            )),
        }
    }

    #[inline]
    pub(crate) fn value(self, text: &str) -> Str {
        if self == Self::All {
            Str::shared(text)
        } else {
            text.into()
        }
    }

    #[inline]
    pub(crate) fn key(self, text: &str) -> Str {
        if self == Self::None {
            text.into()
        } else {
            Str::shared(text)
        }
    }
}
