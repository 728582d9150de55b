//! Attribute names and string keys, hashed once.

use std::fmt;

use crate::{Str, hash};

/// A borrowed string with its hash. Methods take `impl Into<Name>`, so both `"text"` and `&Str` work;
/// a [`Str`] brings its cached hash and is stored without a copy.
#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub(crate) text: &'a str,
    pub(crate) hash: i64,
    shared: Option<&'a Str>,
}

impl<'a> Name<'a> {
    /// The text.
    pub fn as_str(self) -> &'a str {
        self.text
    }

    /// The text as a Python string.
    pub fn to_str(self) -> Str {
        let known = self.shared.cloned();
        known.unwrap_or_else(|| Str::shared_with_hash(self.text, self.hash))
    }

    /// Whether `text` is this name. It is usually the very same string.
    #[inline]
    pub(crate) fn spells(self, text: &Str) -> bool {
        self.shared
            .is_some_and(|own| own.address() == text.address())
            || text == self.text
    }
}

impl<'a> From<&'a str> for Name<'a> {
    #[inline]
    fn from(text: &'a str) -> Self {
        Self {
            text,
            hash: hash::of_bytes(text.as_bytes()),
            shared: None,
        }
    }
}

impl<'a> From<&'a String> for Name<'a> {
    fn from(text: &'a String) -> Self {
        text.as_str().into()
    }
}

impl<'a> From<&'a Str> for Name<'a> {
    #[inline]
    fn from(text: &'a Str) -> Self {
        Self {
            text,
            hash: text.python_hash(),
            shared: Some(text),
        }
    }
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}
