//! The session file format: a plain Python file with an optional header, notes and records.

mod encoding;
mod header;
mod notes;
mod paste;
mod records;
mod session;

pub use encoding::{DecodeError, Decoded, EncodeError, Form, decode};
pub use header::{FORMAT, Header, HeaderError, Moment};
pub use notes::note_before;
pub use paste::{paste_hint, tidy_pasted};
pub use records::{Drift, drift, has_records, record, recorded_form, without_records};
pub use session::{RecordError, recorded, settings};

use crate::report::Span;

/// Each line of `text` with its span, which includes its line feed.
fn lines_with_spans(text: &str) -> impl Iterator<Item = (&str, Span)> {
    text.split_inclusive('\n').scan(0, |start, line| {
        let span = Span::new(*start, *start + line.len());
        *start = span.end;
        Some((line.trim_end_matches('\n'), span))
    })
}
