//! A parsed text, and edits that add and remove whole lines of it.

use ruff_python_ast::token::{Token, TokenKind};
use ruff_python_ast::{ModModule, Stmt};
use ruff_python_parser::Parsed;
use ruff_text_size::Ranged;

use super::EditError;
use crate::report::Span;
use crate::syntax;

/// Replaces a span with new text.
#[derive(Debug, Clone)]
pub(super) struct Edit {
    pub(super) span: Span,
    pub(super) text: String,
}

impl Edit {
    pub(super) fn replace(span: Span, text: impl Into<String>) -> Self {
        Self {
            span,
            text: text.into(),
        }
    }

    pub(super) fn insert(offset: usize, text: impl Into<String>) -> Self {
        Self::replace(Span::new(offset, offset), text)
    }

    pub(super) fn delete(start: usize, end: usize) -> Self {
        Self::replace(Span::new(start, end), "")
    }
}

/// Valid Python with its syntax tree.
pub(super) struct Source<'a> {
    pub(super) text: &'a str,
    parsed: Parsed<ModModule>,
}

pub(super) fn span(node: &impl Ranged) -> Span {
    node.range().into()
}

impl<'a> Source<'a> {
    pub(super) fn parse(text: &'a str) -> Result<Self, EditError> {
        let parsed = syntax::parse(text).filter(Parsed::has_valid_syntax);
        let parsed = parsed.ok_or(EditError::Syntax)?;
        Ok(Self { text, parsed })
    }

    pub(super) fn body(&self) -> &[Stmt] {
        self.parsed.suite()
    }

    pub(super) fn tokens(&self) -> &[Token] {
        self.parsed.tokens()
    }

    /// The tokens that start inside a span.
    pub(super) fn tokens_in(&self, within: Span) -> &[Token] {
        let tokens = self.tokens();
        let before = |offset| tokens.partition_point(|token| span(token).start < offset);
        &tokens[before(within.start)..before(within.end)]
    }

    pub(super) fn of(&self, node: &impl Ranged) -> &'a str {
        span(node).text(self.text)
    }

    pub(super) fn comments_in(&self, within: Span) -> impl Iterator<Item = Span> {
        let tokens = self.tokens_in(within).iter();
        tokens
            .filter(|token| token.kind() == TokenKind::Comment)
            .map(span)
    }

    pub(super) fn newline(&self) -> &'static str {
        if self.text.contains("\r\n") {
            "\r\n"
        } else {
            "\n"
        }
    }

    pub(super) fn line_start(&self, offset: usize) -> usize {
        self.text[..offset].rfind('\n').map_or(0, |found| found + 1)
    }

    /// The end of the line that holds `offset`, before its line break.
    pub(super) fn line_end(&self, offset: usize) -> usize {
        let rest = &self.text[offset..];
        offset + rest.find(['\r', '\n']).unwrap_or(rest.len())
    }

    /// The white space before `offset`, if its line has nothing else before it.
    pub(super) fn indent_before(&self, offset: usize) -> Option<&'a str> {
        let before = &self.text[self.line_start(offset)..offset];
        before.trim().is_empty().then_some(before)
    }

    /// Adds a line below the one that holds `offset`.
    pub(super) fn insert_below(&self, offset: usize, line: &str) -> Edit {
        let text = format!("\n{line}").replace('\n', self.newline());
        Edit::insert(self.line_end(offset), text)
    }

    /// Adds a line above the one that holds `offset`.
    pub(super) fn insert_above(&self, offset: usize, line: &str) -> Edit {
        let text = format!("{line}\n").replace('\n', self.newline());
        Edit::insert(self.line_start(offset), text)
    }

    /// Removes a statement or an item with its lines, keeping a comment that follows it.
    pub(super) fn remove_lines(&self, item: Span) -> Edit {
        let end = self.line_end(item.end);
        let rest = self.text[item.end..end].trim_start_matches([' ', '\t', ',', ';']);
        if !rest.is_empty() || self.indent_before(item.start).is_none() {
            return Edit::delete(item.start, end - rest.len());
        }
        let start = self.line_start(item.start);
        match self.break_before(start) {
            Some(start) => Edit::delete(start, end),
            None => Edit::delete(0, (end + self.newline().len()).min(self.text.len())),
        }
    }

    /// Like [`Self::remove_lines`], and removes one blank line above too.
    pub(super) fn remove_paragraph(&self, item: Span) -> Edit {
        let mut edit = self.remove_lines(item);
        edit.span.start = self
            .break_before(edit.span.start)
            .unwrap_or(edit.span.start);
        edit
    }

    /// The start of the line break that ends at `offset`, if one does.
    fn break_before(&self, offset: usize) -> Option<usize> {
        let before = self.text[..offset].strip_suffix('\n')?;
        Some(before.strip_suffix('\r').unwrap_or(before).len())
    }

    /// `value`, in double quotes if it is a simple string and the text prefers those.
    pub(super) fn requoted(&self, value: &str) -> String {
        let strings = || {
            let tokens = self.tokens().iter();
            tokens
                .filter(|token| token.kind() == TokenKind::String)
                .filter(|token| !token.is_triple_quoted_string())
        };
        let doubles = strings().filter(|token| self.of(*token).ends_with('"'));
        let inner = value
            .strip_prefix('\'')
            .and_then(|rest| rest.strip_suffix('\''));
        match inner.filter(|inner| !inner.contains(['"', '\''])) {
            Some(inner) if doubles.count() * 2 > strings().count() => format!("\"{inner}\""),
            _ => value.to_owned(),
        }
    }
}
