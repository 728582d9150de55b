//! Finding places in the text of one record.

use std::collections::HashMap;

use jiter::{Jiter, JiterResult, Peek};

use super::cursor::{Place, is_line_break};
use super::problem::Step;
use super::records::Record;

/// Where and why `text` is not one JSON value, if it is not.
pub(super) fn syntax_error(text: &[u8]) -> Option<(usize, String)> {
    let mut parser = Jiter::new(text).with_allow_inf_nan();
    let error = parser.next_skip().and_then(|()| parser.finish()).err()?;
    Some((error.index.min(text.len()), error.error_type.to_string()))
}

/// A value in a record: its offset, and the same as a place in the data.
type Spot = (usize, Place);

/// Finds the lines of a record's values. Each array or object is read once, however many errors
/// it holds.
pub(super) struct Locator<'a> {
    record: &'a Record<'a>,
    is_one_line: bool,
    /// What is in each array or object that has been read, by its offset.
    contents: HashMap<usize, HashMap<Step, Spot>>,
}

impl<'a> Locator<'a> {
    pub(super) fn new(record: &'a Record<'a>) -> Self {
        let is_one_line = !record.text.iter().copied().any(is_line_break);
        Self {
            record,
            is_one_line,
            contents: HashMap::new(),
        }
    }

    /// The line of the value that `location` leads to, or of the nearest one around it.
    /// Steps that are not in the text, such as the names of union members, are passed over.
    pub(super) fn line_of(&mut self, location: &[Step]) -> u64 {
        let (text, mut spot) = (self.record.text, (0, self.record.start));
        if !self.is_one_line {
            for step in location {
                let contents = self
                    .contents
                    .entry(spot.0)
                    .or_insert_with(|| contents(text, spot).unwrap_or_default());
                spot = contents.get(step).copied().unwrap_or(spot);
            }
        }
        spot.1.line
    }
}

fn contents(text: &[u8], (offset, mut place): Spot) -> JiterResult<HashMap<Step, Spot>> {
    let text = &text[offset..];
    let mut parser = Jiter::new(text).with_allow_inf_nan();
    let (mut contents, mut read) = (HashMap::new(), 0);
    let kind = parser.peek()?;
    let key = |key: &str| Step::Key(key.to_owned());
    let mut next = match kind {
        Peek::Object => parser.known_object()?.map(key),
        Peek::Array => parser.known_array()?.map(|_| Step::Index(0)),
        _ => None,
    };
    while let Some(step) = next {
        let value = parser.peek()?;
        let start = parser.current_index();
        (place, read) = (place.after(&text[read..start]), start);
        parser.known_skip(value)?;
        next = match step {
            Step::Key(_) => parser.next_key()?.map(key),
            Step::Index(index) => parser.array_step()?.map(|_| Step::Index(index + 1)),
        };
        contents.insert(step, (offset + start, place));
    }
    Ok(contents)
}
