//! Splitting the data into records, without parsing them, so that a broken one costs only itself.

use std::io::{self, BufRead, Read};

use super::DataError;
use super::cursor::{Cursor, Place, is_line_break};
use super::locate::syntax_error;

pub(super) const MAX_RECORD_BYTES: usize = 256 << 20;

/// How many lines are looked at to tell JSON Lines with a broken start from indented JSON.
const SAMPLE_LINES: usize = 5;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// What counts as one record.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// Each JSON value, of which there is usually one, however many lines it takes.
    Document,
    /// Each item of an array.
    Array,
    /// Each line.
    Lines,
}

pub(super) struct Record<'a> {
    pub text: &'a [u8],
    pub start: Place,
}

pub(super) enum Piece<'a> {
    Record(Record<'a>),
    /// A mistake in the punctuation between records.
    Fault(Place, &'static str),
}

/// What was last read of an array of records.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Opening,
    Item,
    Comma,
}

pub(super) struct Records<R> {
    cursor: Cursor<io::Chain<io::Cursor<Vec<u8>>, R>>,
    layout: Layout,
    /// Absent outside an array of records.
    last: Option<Last>,
    text: Vec<u8>,
}

impl<R: BufRead> Records<R> {
    /// Without a `layout`, an array is one record if the model `takes_arrays`, or else a list of them.
    pub(super) fn new(
        text: R,
        layout: Option<Layout>,
        takes_arrays: impl FnOnce() -> bool,
    ) -> Result<Self, DataError> {
        let mut cursor = Cursor::new(text, Place::START);
        let first = cursor.next_mark()?.ok_or(DataError::Empty)?;
        let (start, mut sample) = (cursor.place, Vec::new());
        let layout = match layout {
            Some(layout) => layout,
            None if first != b'[' && holds_lines(&mut cursor, &mut sample)? => Layout::Lines,
            None if !takes_arrays() => Layout::Array,
            None if first == b'[' && holds_lines(&mut cursor, &mut sample)? => Layout::Lines,
            None => Layout::Document,
        };
        let cursor = Cursor::new(io::Cursor::new(sample).chain(cursor.into_rest()), start);
        Ok(Self {
            cursor,
            layout,
            last: None,
            text: Vec::new(),
        })
    }

    pub(super) fn next_piece(&mut self) -> Result<Option<Piece<'_>>, DataError> {
        loop {
            let mark = self.cursor.next_mark()?;
            let place = self.cursor.place;
            let (last, fault) = match (mark, self.last) {
                (None, None) => return Ok(None),
                (None, Some(_)) => {
                    self.last = None;
                    return Ok(Some(Piece::Fault(place, "EOF while parsing a list")));
                }
                (Some(b'['), None) if self.layout == Layout::Array => (Some(Last::Opening), None),
                (Some(b']'), Some(Last::Comma)) => (None, Some("trailing comma")),
                (Some(b']'), Some(_)) => (None, None),
                (Some(b','), Some(Last::Item)) => (Some(Last::Comma), None),
                (Some(b','), last) if self.layout != Layout::Lines => {
                    (last, Some("expected value"))
                }
                (Some(_), Some(Last::Item)) => {
                    self.last = Some(Last::Comma);
                    return Ok(Some(Piece::Fault(place, "expected `,` or `]`")));
                }
                (Some(_), _) => return self.record().map(|record| Some(Piece::Record(record))),
            };
            self.cursor.skip_mark();
            self.last = last;
            if let Some(reason) = fault {
                return Ok(Some(Piece::Fault(place, reason)));
            }
        }
    }

    fn record(&mut self) -> Result<Record<'_>, DataError> {
        let start = self.cursor.place;
        self.text.clear();
        if self.layout == Layout::Lines {
            self.cursor
                .take_while(&mut self.text, |byte| !is_line_break(byte))?;
        } else {
            let mut extent = Extent {
                is_item: self.last.is_some(),
                ..Extent::default()
            };
            self.cursor
                .take_while(&mut self.text, |byte| extent.includes(byte))?;
            // A record that was cut short has taken the comma after it.
            self.last = self.last.map(|_| {
                if extent.open.is_empty() {
                    Last::Item
                } else {
                    Last::Comma
                }
            });
        }
        // Files joined end to end keep their marks.
        let text = self
            .text
            .strip_prefix(BYTE_ORDER_MARK)
            .unwrap_or(&self.text);
        Ok(Record {
            text: text.trim_ascii_end(),
            start,
        })
    }
}

/// Whether one of the first lines is a whole record. What is read goes to `sample`.
fn holds_lines(cursor: &mut Cursor<impl BufRead>, sample: &mut Vec<u8>) -> Result<bool, DataError> {
    for number in 0..SAMPLE_LINES {
        let start = sample.len();
        cursor.take_while(sample, |byte| !is_line_break(byte))?;
        let line = sample[start..].trim_ascii_end();
        if line.ends_with(b"[") || line == b"{" {
            return Ok(false);
        }
        if (number == 0 || line.starts_with(b"{")) && syntax_error(line).is_none() {
            return Ok(true);
        }
        cursor.take_while(sample, is_line_break)?;
    }
    Ok(false)
}

/// Finds where a value ends by its brackets and quotes alone.
#[derive(Default)]
struct Extent {
    /// Whether a comma or a closing bracket may end it.
    is_item: bool,
    open: Vec<u8>,
    in_string: bool,
    is_escaped: bool,
    is_complete: bool,
    /// The last byte that was neither white space nor in a string.
    last_mark: u8,
}

impl Extent {
    fn includes(&mut self, byte: u8) -> bool {
        if self.is_complete {
            return false;
        }
        // No string holds a line break, so a missing quote spoils one line only.
        if self.in_string && !is_line_break(byte) {
            self.in_string = self.is_escaped || byte != b'"';
            self.is_escaped = !self.is_escaped && byte == b'\\';
            return true;
        }
        (self.in_string, self.is_escaped) = (byte == b'"', false);
        match (byte, self.open.last()) {
            (b'\n' | b'\r', None) => return false,
            (b',' | b']', None) if self.is_item => return false,
            // Where a key belongs, this can only be the next record.
            (b'{', Some(b'{')) if self.last_mark != b':' && self.open.len() == 1 => return false,
            (b'{' | b'[', _) => self.open.push(byte),
            (b'}' | b']', Some(_)) => {
                let opening = if byte == b'}' { b'{' } else { b'[' };
                // Searching no further keeps a file of stray brackets linear.
                let innermost = self
                    .open
                    .iter()
                    .rev()
                    .take(8)
                    .position(|open| *open == opening);
                self.open
                    .truncate(self.open.len() - innermost.map_or(0, |depth| depth + 1));
                self.is_complete = self.open.is_empty();
            }
            _ => {}
        }
        if !byte.is_ascii_whitespace() {
            self.last_mark = byte;
        }
        true
    }
}
