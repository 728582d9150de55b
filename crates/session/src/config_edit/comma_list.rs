//! Adds to and removes from arguments, dict items and imported names, keeping their layout.

use ruff_python_ast::token::TokenKind;

use super::source::{Edit, Source, span};
use crate::report::Span;

/// Items with commas between them.
pub(super) struct CommaList<'a> {
    source: &'a Source<'a>,
    /// The text between the brackets.
    inside: Span,
    items: Vec<Item>,
}

#[derive(Clone, Copy)]
struct Item {
    span: Span,
    comma: Option<Span>,
}

impl<'a> CommaList<'a> {
    /// The list in `whole`, whose first and last characters are brackets.
    pub(super) fn bracketed(source: &'a Source<'a>, whole: Span) -> Self {
        Self::bare(source, Span::new(whole.start + 1, whole.end - 1))
    }

    /// The list that fills `inside`.
    pub(super) fn bare(source: &'a Source<'a>, inside: Span) -> Self {
        let mut items: Vec<Item> = Vec::new();
        let mut depth = 0;
        // A lambda's parameters have commas, with no brackets around them.
        let mut open_lambdas = 0;
        for token in source.tokens_in(inside) {
            let open = items.last_mut().filter(|item| item.comma.is_none());
            match (token.kind(), open) {
                (kind, _) if kind.is_trivia() => {}
                (TokenKind::Comma, Some(item)) if depth + open_lambdas == 0 => {
                    item.comma = Some(span(token))
                }
                (_, Some(item)) => item.span.end = span(token).end,
                (_, None) => items.push(Item {
                    span: span(token),
                    comma: None,
                }),
            }
            match token.kind() {
                TokenKind::Lpar | TokenKind::Lsqb | TokenKind::Lbrace => depth += 1,
                TokenKind::Rpar | TokenKind::Rsqb | TokenKind::Rbrace => depth -= 1,
                TokenKind::Lambda if depth == 0 => open_lambdas += 1,
                TokenKind::Colon if depth == 0 && open_lambdas > 0 => open_lambdas -= 1,
                _ => {}
            }
        }
        Self {
            source,
            inside,
            items,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.items.len()
    }

    pub(super) fn has_comments(&self) -> bool {
        self.source.comments_in(self.inside).next().is_some()
    }

    /// Adds an item at the end.
    pub(super) fn push(&self, text: &str) -> Vec<Edit> {
        let Some(last) = self.items.last() else {
            return vec![Edit::insert(self.inside.start, text)];
        };
        let Some(indent) = self.own_line(last) else {
            return vec![Edit::insert(last.span.end, format!(", {text}"))];
        };
        let below = |end, comma| {
            let line = format!("{indent}{text}{comma}");
            self.source.insert_below(end, &line)
        };
        match last.comma {
            Some(comma) => vec![below(comma.end, ",")],
            None => vec![Edit::insert(last.span.end, ","), below(last.span.end, "")],
        }
    }

    /// Adds an item before the one at `index`.
    pub(super) fn insert(&self, index: usize, text: &str) -> Vec<Edit> {
        let Some(next) = self.items.get(index) else {
            return self.push(text);
        };
        let start = next.span.start;
        vec![match self.own_line(next) {
            Some(indent) => self.source.insert_above(start, &format!("{indent}{text},")),
            None => Edit::insert(start, format!("{text}, ")),
        }]
    }

    /// Removes the item that holds `offset`.
    pub(super) fn remove(&self, offset: usize) -> Vec<Edit> {
        let Some(index) = self.items.iter().position(|item| item.span.touches(offset)) else {
            return Vec::new();
        };
        let item = self.items[index];
        let previous = index.checked_sub(1).map(|index| self.items[index]);
        let end = item.comma.unwrap_or(item.span).end;
        if self.own_line(&item).is_some() {
            let mut edits = vec![self.source.remove_lines(Span::new(item.span.start, end))];
            if let (None, Some(comma)) = (item.comma, previous.and_then(|item| item.comma)) {
                edits.push(Edit::replace(comma, ""));
            }
            return edits;
        }
        if let Some(previous) = previous
            && !self.source.text[previous.span.end..item.span.start].contains('#')
        {
            return vec![Edit::delete(previous.span.end, item.span.end)];
        }
        let after = &self.source.text[end..];
        let spaces = after.len() - after.trim_start_matches(' ').len();
        vec![Edit::delete(item.span.start, end + spaces)]
    }

    /// The indent of an item that shares its lines with no other item and no bracket.
    fn own_line(&self, item: &Item) -> Option<&'a str> {
        let end = item.comma.unwrap_or(item.span).end;
        let rest = self.source.text[end..self.source.line_end(end)].trim();
        let ends_line = rest.is_empty() || rest.starts_with('#');
        let indent = self.source.indent_before(item.span.start);
        indent.filter(|_| ends_line && end < self.inside.end)
    }
}
