//! JSON text that is validated as it is read, without a tree in between.
//!
//! This is only ever a first attempt. At anything wrong or unusual it gives `None`, and the text is
//! parsed and validated the ordinary way, which alone reports errors. So nothing that reads from a
//! stream may have an effect that a script could see twice.

use std::borrow::Cow;

use jiter::{Jiter, JsonValue, NumberAny, NumberInt};
use modelpad_value::run;

use super::json::{SHORT_TEXT, is_special};

/// The parser refuses 200 levels. Neither the stream nor one value in it may have half as many.
const MOST_DEPTH: usize = 90;

/// The part of a JSON text that has not been read yet.
pub(crate) struct JsonStream<'a> {
    rest: &'a [u8],
    depth: usize,
}

impl<'a> JsonStream<'a> {
    /// What `read` makes of `text`, if it takes all of that.
    pub fn read_whole<T>(text: &'a [u8], read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        run::charge(text.len() as u64 / 16).ok()?;
        let mut stream = Self {
            rest: text,
            depth: 0,
        };
        stream.skip_space();
        let value = read(&mut stream)?;
        stream.skip_space();
        stream.rest.is_empty().then_some(value)
    }

    /// Whether `key` is spelled in JSON just as it is, which [`take_key`](Self::take_key) needs.
    pub fn needs_no_escape(key: &str) -> bool {
        !key.bytes().any(is_special)
    }

    /// The next value, whatever it is.
    #[inline]
    pub fn value(&mut self) -> Option<JsonValue<'a>> {
        match self.rest.first()? {
            b'"' => self.string().map(JsonValue::Str),
            b'0'..=b'9' => self.number(),
            _ => self.other_value(),
        }
    }

    fn string(&mut self) -> Option<Cow<'a, str>> {
        let (_, text) = self.rest.split_first()?;
        let end = text.iter().position(|byte| is_special(*byte))?;
        if text[end] == b'"' {
            self.rest = &text[end + 1..];
            return str::from_utf8(&text[..end]).ok().map(Cow::Borrowed);
        }
        let mut parser = Jiter::new(self.rest);
        let unescaped = parser.next_str().ok()?.to_owned();
        self.rest = self.rest.get(parser.current_index()..)?;
        Some(unescaped.into())
    }

    fn number(&mut self) -> Option<JsonValue<'a>> {
        let mut parser = Jiter::new(self.rest).with_allow_inf_nan();
        let number = parser.next_number().ok()?;
        self.rest = self.rest.get(parser.current_index()..)?;
        Some(match number {
            NumberAny::Int(NumberInt::Int(int)) => JsonValue::Int(int),
            NumberAny::Int(NumberInt::BigInt(int)) => JsonValue::BigInt(int),
            NumberAny::Float(float) => JsonValue::Float(float),
        })
    }

    /// This reads any value, but setting up for containers takes longer than reading a scalar.
    fn other_value(&mut self) -> Option<JsonValue<'a>> {
        // A container that is cut short is an error, which leaves a large one to the metered parser.
        let is_container = matches!(self.rest.first(), Some(b'[' | b'{'));
        let reach = self.rest.get(..SHORT_TEXT).filter(|_| is_container);
        let mut parser = Jiter::new(reach.unwrap_or(self.rest)).with_allow_inf_nan();
        let value = parser.next_value().ok()?;
        let (text, rest) = self.rest.split_at_checked(parser.current_index())?;
        self.rest = rest;
        (!is_container || is_shallow(text)).then_some(value)
    }

    /// Takes a `null`, if that comes next.
    #[inline]
    pub fn take_null(&mut self) -> bool {
        let rest = self.rest.strip_prefix(b"null");
        rest.inspect(|rest| self.rest = rest).is_some()
    }

    /// Takes this very key and its colon, if they come next.
    #[inline]
    pub fn take_key(&mut self, key: &str) -> bool {
        let Some(([b'"', text @ .., b'"', b':'], rest)) = self.rest.split_at_checked(key.len() + 3)
        else {
            return false;
        };
        if text != key.as_bytes() {
            return false;
        }
        self.rest = rest;
        self.skip_space();
        true
    }

    /// The next key, whatever it is. Its colon is taken too.
    pub fn key(&mut self) -> Option<Cow<'a, str>> {
        let JsonValue::Str(key) = self.value()? else {
            return None;
        };
        self.take(b':').then_some(key)
    }

    /// Reads an array, calling `read` at each item.
    #[inline]
    pub fn array(&mut self, read: impl FnMut(&mut Self) -> Option<()>) -> Option<()> {
        self.container(b"[]", read)
    }

    /// Reads an object, calling `read` at each key.
    #[inline]
    pub fn object(&mut self, read: impl FnMut(&mut Self) -> Option<()>) -> Option<()> {
        self.container(b"{}", read)
    }

    #[inline]
    fn container(
        &mut self,
        &[open, close]: &[u8; 2],
        mut read: impl FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        if self.depth == MOST_DEPTH || !self.take(open) {
            return None;
        }
        if self.take(close) {
            return Some(());
        }
        self.depth += 1;
        loop {
            run::tick().ok()?;
            read(self)?;
            if !self.take(b',') {
                self.depth -= 1;
                return self.take(close).then_some(());
            }
        }
    }

    /// Takes a punctuation mark and the space around it, if that comes next.
    #[inline]
    fn take(&mut self, mark: u8) -> bool {
        self.skip_space();
        let Some(rest) = self.rest.strip_prefix(&[mark]) else {
            return false;
        };
        self.rest = rest;
        self.skip_space();
        true
    }

    #[inline]
    fn skip_space(&mut self) {
        while let [b' ' | b'\n' | b'\r' | b'\t', rest @ ..] = self.rest {
            self.rest = rest;
        }
    }
}

fn is_shallow(text: &[u8]) -> bool {
    let mut openings = text.iter().filter(|byte| matches!(byte, b'[' | b'{'));
    openings.nth(MOST_DEPTH).is_none()
}
