//! Source text, and places in it.

use std::ops::Range;
use std::rc::Rc;

use ruff_text_size::TextRange;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset just past the last byte.
    pub end: u32,
}

impl Span {
    /// The span as a range for slicing the text.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<TextRange> for Span {
    fn from(range: TextRange) -> Self {
        Self {
            start: range.start().into(),
            end: range.end().into(),
        }
    }
}

/// Where source text came from, which decides how tracebacks and warnings treat it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The script or document being run.
    Script,
    /// A module imported from the script's folder.
    Import,
    /// A string given to `eval`, `exec` or `compile`.
    Dynamic,
    /// A module built into the interpreter.
    Library,
}

/// The text of a Python file, with its name.
#[derive(Debug)]
pub struct Source {
    name: String,
    text: String,
    origin: Origin,
    line_starts: Vec<u32>,
}

impl Source {
    pub(crate) fn new(
        name: impl Into<String>,
        text: impl Into<String>,
        origin: Origin,
    ) -> Rc<Self> {
        let mut text = text.into();
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        let breaks = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at as u32 + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        Rc::new(Self {
            name: name.into(),
            text,
            origin,
            line_starts,
        })
    }

    /// The file name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The whole text, which spans refer to. Its lines end in `\n`, whatever they ended in before.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The span of the whole text.
    pub(crate) fn span(&self) -> Span {
        let end = self.text.len() as u32;
        Span { start: 0, end }
    }

    /// Where the text came from.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// The line, counted from 1, that holds the byte at `offset`.
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// How many characters come before `offset` on its line.
    pub fn column_of(&self, offset: u32) -> usize {
        let start = self.line_starts[self.line_of(offset) - 1] as usize;
        let end = self.text.floor_char_boundary(offset as usize);
        self.text[start..end].chars().count()
    }

    /// The text of a line, counted from 1, without its line ending.
    pub fn line(&self, number: usize) -> Option<&str> {
        let start = *self.line_starts.get(number.checked_sub(1)?)? as usize;
        Some(self.text[start..].lines().next().unwrap_or_default())
    }
}

/// A span together with the source it lies in.
#[derive(Clone, Debug)]
pub struct Location {
    /// The file.
    pub source: Rc<Source>,
    /// The bytes within it.
    pub span: Span,
}

impl Location {
    /// The line, counted from 1, on which the span starts.
    pub fn line(&self) -> usize {
        self.source.line_of(self.span.start)
    }

    /// The text that the span covers.
    pub fn text(&self) -> &str {
        self.source.text.get(self.span.range()).unwrap_or_default()
    }
}
