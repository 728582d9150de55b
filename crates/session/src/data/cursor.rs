//! Reading text a run of bytes at a time, while keeping count of lines and columns.

use std::io::BufRead;

use super::DataError;
use super::records::MAX_RECORD_BYTES;

/// A position in the data. Both parts count from 1, and columns count characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Place {
    pub line: u64,
    pub column: u64,
    /// Whether a line feed here would only complete the line break before it.
    after_return: bool,
}

impl Place {
    pub(super) const START: Self = Self {
        line: 1,
        column: 1,
        after_return: false,
    };

    /// The place at the end of `text`, which starts here.
    pub(super) fn after(mut self, text: &[u8]) -> Self {
        for &byte in text {
            match byte {
                b'\n' if self.after_return => {}
                b'\n' | b'\r' => (self.line, self.column) = (self.line + 1, 1),
                0x80..0xc0 => {}
                _ => self.column += 1,
            }
            self.after_return = byte == b'\r';
        }
        self
    }
}

pub(super) fn is_line_break(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

pub(super) struct Cursor<R> {
    text: R,
    pub place: Place,
}

impl<R: BufRead> Cursor<R> {
    pub(super) fn new(text: R, place: Place) -> Self {
        Self { text, place }
    }

    pub(super) fn into_rest(self) -> R {
        self.text
    }

    /// Passes over white space, and gives the byte after it without taking it.
    pub(super) fn next_mark(&mut self) -> Result<Option<u8>, DataError> {
        self.advance(|byte| byte.is_ascii_whitespace(), |_| Ok(()))
    }

    /// Passes over the byte that [`Cursor::next_mark`] gave.
    pub(super) fn skip_mark(&mut self) {
        self.text.consume(1);
        self.place = self.place.after(b",");
    }

    /// Adds bytes to `taken` up to the first that `wants` refuses, and gives that one.
    pub(super) fn take_while(
        &mut self,
        taken: &mut Vec<u8>,
        wants: impl FnMut(u8) -> bool,
    ) -> Result<Option<u8>, DataError> {
        let line = self.place.line;
        self.advance(wants, |run| {
            if taken.len() + run.len() > MAX_RECORD_BYTES {
                return Err(DataError::TooLarge(line));
            }
            taken.extend_from_slice(run);
            Ok(())
        })
    }

    fn advance(
        &mut self,
        mut wants: impl FnMut(u8) -> bool,
        mut keep: impl FnMut(&[u8]) -> Result<(), DataError>,
    ) -> Result<Option<u8>, DataError> {
        loop {
            let available = self.text.fill_buf()?;
            let length = available
                .iter()
                .position(|byte| !wants(*byte))
                .unwrap_or(available.len());
            let (run, rest) = available.split_at(length);
            let (refused, is_end) = (rest.first().copied(), available.is_empty());
            keep(run)?;
            self.place = self.place.after(run);
            self.text.consume(length);
            if refused.is_some() || is_end {
                return Ok(refused);
            }
        }
    }
}
