//! Places in a document's text.

use std::ops::Range;

use ruff_text_size::TextRange;
use serde::Serialize;

/// A stretch of a document, in bytes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
pub struct Span {
    /// The first byte.
    pub start: usize,
    /// The byte after the last.
    pub end: usize,
}

impl Span {
    /// The bytes from `start` up to `end`.
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The same bytes, as an index for a string.
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    /// The part of `source` that this covers; empty if the span is from another text.
    pub fn text(self, source: &str) -> &str {
        source.get(self.range()).unwrap_or_default()
    }

    /// Whether a cursor at `offset` touches this span.
    pub fn touches(self, offset: usize) -> bool {
        (self.start..=self.end).contains(&offset)
    }
}

impl From<TextRange> for Span {
    fn from(range: TextRange) -> Self {
        Self::new(range.start().to_usize(), range.end().to_usize())
    }
}

/// Turns byte offsets into line numbers and back. Lines count from 1.
#[derive(Debug, Clone)]
pub struct LineIndex {
    starts: Vec<usize>,
    length: usize,
}

impl LineIndex {
    /// Finds the lines of `text`.
    pub fn new(text: &str) -> Self {
        let breaks = memchr::memchr_iter(b'\n', text.as_bytes()).map(|offset| offset + 1);
        Self {
            starts: std::iter::once(0).chain(breaks).collect(),
            length: text.len(),
        }
    }

    /// The line that holds a byte.
    pub fn line_of(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| start <= offset)
    }

    /// A line without its line feed. Lines past the last are empty and at the end of the text.
    pub fn line(&self, line: usize) -> Span {
        let start = self.starts.get(line.saturating_sub(1));
        let end = self.starts.get(line.max(1)).map(|next| next - 1);
        Span::new(
            start.copied().unwrap_or(self.length),
            end.unwrap_or(self.length),
        )
    }
}

impl Default for LineIndex {
    fn default() -> Self {
        Self::new("")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_and_offsets_agree() {
        let text = "ab\n\ncd";
        let index = LineIndex::new(text);
        let lines: Vec<_> = (0..=6).map(|offset| index.line_of(offset)).collect();
        assert_eq!(lines, [1, 1, 1, 2, 3, 3, 3]);
        let texts: Vec<_> = (1..=4).map(|line| index.line(line).text(text)).collect();
        assert_eq!(texts, ["ab", "", "cd", ""]);
    }
}
