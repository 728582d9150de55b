//! Roles for Python source, and for reprs and JSON, which look like it.

use ruff_python_ast::token::{Token, TokenKind};
use ruff_python_parser::{Mode, ParseOptions, parse_unchecked};
use ruff_text_size::Ranged;

use super::{Marked, Role, Span};
use crate::syntax::is_shallow;

const BUILTIN_TYPES: &[&str] = &[
    "bool",
    "bytearray",
    "bytes",
    "complex",
    "dict",
    "float",
    "frozenset",
    "int",
    "list",
    "object",
    "set",
    "str",
    "tuple",
    "type",
];

/// `source` with its syntax marked. It need not be valid Python.
pub fn highlight(source: &str) -> Marked {
    let mut marked = Marked::new();
    let mut done = 0;
    for (span, role) in highlight_spans(source) {
        marked.push(Role::Plain, &source[done..span.start]);
        marked.push(role, span.text(source));
        done = span.end;
    }
    marked.with(Role::Plain, &source[done..])
}

/// The parts of `source` that are not plain, in order and without overlap.
pub fn highlight_spans(source: &str) -> Vec<(Span, Role)> {
    if !is_shallow(source) {
        return Vec::new();
    }
    let parsed = parse_unchecked(source, ParseOptions::from(Mode::Module));
    let tokens: &[Token] = parsed.tokens();
    let mut spans: Vec<(Span, Role)> = Vec::new();
    let mut depth = 0_usize;
    for (index, token) in tokens.iter().enumerate() {
        match token.kind() {
            TokenKind::Lpar => depth += 1,
            TokenKind::Rpar => depth = depth.saturating_sub(1),
            TokenKind::Newline => depth = 0,
            _ => {}
        }
        let span = Span::from(token.range());
        let place = Place {
            before: index.checked_sub(1).map(|before| tokens[before].kind()),
            after: tokens.get(index + 1).map(Token::kind),
            in_call: depth > 0,
        };
        let role = role_of(token.kind(), span.text(source), place);
        // Recovery from an error can lex the same text twice.
        let is_new = spans.last().is_none_or(|(last, _)| last.end <= span.start);
        if role != Role::Plain && is_new && !span.text(source).is_empty() {
            spans.push((span, role));
        }
    }
    spans
}

/// What surrounds a token.
#[derive(Clone, Copy)]
struct Place {
    before: Option<TokenKind>,
    after: Option<TokenKind>,
    in_call: bool,
}

impl Place {
    fn starts_line(self) -> bool {
        use TokenKind::{Dedent, Indent, Newline, NonLogicalNewline};
        matches!(
            self.before,
            None | Some(Newline | NonLogicalNewline | Indent | Dedent)
        )
    }
}

fn role_of(kind: TokenKind, text: &str, place: Place) -> Role {
    match kind {
        TokenKind::Comment if text.starts_with("#>") || text.starts_with("#:") => Role::Record,
        TokenKind::Comment => Role::Comment,
        TokenKind::Int | TokenKind::Float | TokenKind::Complex => Role::Number,
        TokenKind::String
        | TokenKind::FStringStart
        | TokenKind::FStringMiddle
        | TokenKind::FStringEnd => Role::String,
        TokenKind::Unknown if text.starts_with(['\'', '"']) => Role::String,
        TokenKind::True | TokenKind::False | TokenKind::None | TokenKind::Ellipsis => {
            Role::Constant
        }
        TokenKind::At if place.starts_line() => Role::Function,
        TokenKind::Name => role_of_name(text, place),
        _ if kind.is_keyword() => Role::Keyword,
        _ => Role::Plain,
    }
}

fn role_of_name(name: &str, place: Place) -> Role {
    let is_capitalised = name.trim_start_matches('_').starts_with(char::is_uppercase);
    match (place.before, place.after) {
        (Some(TokenKind::Class), _) => Role::Type,
        (Some(TokenKind::Def | TokenKind::At), _) => Role::Function,
        (before, Some(TokenKind::Equal)) if place.in_call && before != Some(TokenKind::Colon) => {
            Role::Field
        }
        (_, Some(TokenKind::Colon)) if place.starts_line() => Role::Field,
        _ if is_capitalised => Role::Type,
        (before, _) if before != Some(TokenKind::Dot) && BUILTIN_TYPES.contains(&name) => {
            Role::Type
        }
        (_, Some(TokenKind::Lpar)) => Role::Function,
        _ => Role::Plain,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_model_is_marked_by_role() {
        let source = "class A(B):\n    x: int = f(le=3, d='a')  # note\n#> None\n";
        let spans = highlight_spans(source).into_iter();
        let roles: Vec<_> = spans
            .map(|(span, role)| (span.text(source), role))
            .collect();
        let expected = [
            ("class", Role::Keyword),
            ("A", Role::Type),
            ("B", Role::Type),
            ("x", Role::Field),
            ("int", Role::Type),
            ("f", Role::Function),
            ("le", Role::Field),
            ("3", Role::Number),
            ("d", Role::Field),
            ("'a'", Role::String),
            ("# note", Role::Comment),
            ("#> None", Role::Record),
        ];
        assert_eq!(roles, expected);
    }

    #[test]
    fn broken_code_keeps_its_text() {
        for source in ["f(a, 'é\nclass", "f'{x!\n)", "<Colour.RED: 1>", "\\ ü $"] {
            assert_eq!(highlight(source).to_string(), source);
        }
    }
}
