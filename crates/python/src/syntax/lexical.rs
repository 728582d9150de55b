//! Python's wording for faults in brackets, strings, characters and indentation.

use std::rc::Rc;

use ruff_python_ast::token::{Token, TokenKind};
use ruff_python_parser::{InterpolatedStringErrorType, LexicalErrorType};
use ruff_text_size::{Ranged, TextRange, TextSize};

use super::{SyntaxError, SyntaxErrorKind};
use crate::source::Source;

pub(super) const NEVER_CLOSED: &str = "was never closed";

/// The first bracket that is closed wrongly, or else the last that is never closed.
pub(super) fn bracket_fault(source: &Rc<Source>, tokens: &[Token]) -> Option<SyntaxError> {
    let text = |token: &Token| &source.text()[token.range()];
    let line = |token: &Token| source.line_of(token.start().into());
    let mut open = Vec::new();
    for token in tokens {
        let partner = match token.kind() {
            TokenKind::Lpar | TokenKind::Lsqb | TokenKind::Lbrace => {
                open.push(token);
                continue;
            }
            TokenKind::Rpar => TokenKind::Lpar,
            TokenKind::Rsqb => TokenKind::Lsqb,
            TokenKind::Rbrace => TokenKind::Lbrace,
            _ => continue,
        };
        let message = match open.pop() {
            Some(opening) if opening.kind() == partner => continue,
            Some(opening) => {
                let mut message = format!(
                    "closing parenthesis '{}' does not match opening parenthesis '{}'",
                    text(token),
                    text(opening)
                );
                if line(opening) != line(token) {
                    message += &format!(" on line {}", line(opening));
                }
                message
            }
            None => format!("unmatched '{}'", text(token)),
        };
        return Some(SyntaxError::new(source, message, token.range()));
    }
    let opening = open.pop()?;
    let message = format!("'{}' {NEVER_CLOSED}", text(opening));
    Some(SyntaxError::new(source, message, opening.range()))
}

pub(super) fn reword(
    source: &Rc<Source>,
    error: &LexicalErrorType,
    range: TextRange,
) -> SyntaxError {
    let message = match error {
        LexicalErrorType::UnclosedStringError | LexicalErrorType::StringError => {
            let quotes = source.text()[range].trim_start_matches(char::is_alphabetic);
            let triple = quotes.starts_with("'''") || quotes.starts_with("\"\"\"");
            return unterminated(source, "string", triple, range);
        }
        LexicalErrorType::FStringError(error) | LexicalErrorType::TStringError(error) => {
            return f_string_fault(source, error, range);
        }
        LexicalErrorType::IndentationError => return bad_dedent(source, range),
        LexicalErrorType::UnrecognizedToken { tok } => match (*tok, u32::from(*tok)) {
            (character, _) if character.is_ascii_graphic() => "invalid syntax".to_owned(),
            (character, code) if character.escape_debug().len() > 1 => {
                format!("invalid non-printable character U+{code:04X}")
            }
            (character, code) => format!("invalid character '{character}' (U+{code:04X})"),
        },
        LexicalErrorType::UnicodeError
        | LexicalErrorType::MissingUnicodeLbrace
        | LexicalErrorType::MissingUnicodeRbrace => {
            "(unicode error) 'unicodeescape' codec can't decode bytes: malformed escape".to_owned()
        }
        LexicalErrorType::InvalidByteLiteral => {
            "bytes can only contain ASCII literal characters".to_owned()
        }
        LexicalErrorType::LineContinuationError => {
            "unexpected character after line continuation character".to_owned()
        }
        LexicalErrorType::Eof => "unexpected EOF while parsing".to_owned(),
        LexicalErrorType::OtherError(other) => match &**other {
            "Invalid decimal integer literal" => {
                "leading zeros in decimal integer literals are not permitted; \
                 use an 0o prefix for octal integers"
            }
            _ if source.text()[range].starts_with(|first: char| first.is_ascii_digit()) => {
                "invalid decimal literal"
            }
            _ => "invalid syntax",
        }
        .to_owned(),
    };
    SyntaxError::new(source, message, range)
}

pub(super) fn f_string_fault(
    source: &Rc<Source>,
    error: &InterpolatedStringErrorType,
    range: TextRange,
) -> SyntaxError {
    use InterpolatedStringErrorType as Fault;
    let message = match error {
        Fault::UnterminatedString => return unterminated(source, "f-string", false, range),
        Fault::UnterminatedTripleQuotedString => {
            return unterminated(source, "f-string", true, range);
        }
        Fault::UnclosedLbrace => "expecting '}'".to_owned(),
        Fault::SingleRbrace => "single '}' is not allowed".to_owned(),
        Fault::InvalidConversionFlag => format!(
            "invalid conversion character '{}': expected 's', 'r', or 'a'",
            &source.text()[range]
        ),
        other => other.to_string(),
    };
    SyntaxError::new(source, format!("f-string: {message}"), range)
}

fn unterminated(source: &Rc<Source>, what: &str, triple: bool, range: TextRange) -> SyntaxError {
    let (kind, last) = if triple {
        (
            "triple-quoted ",
            source.text().len().saturating_sub(1) as u32,
        )
    } else {
        ("", range.end().into())
    };
    let line = source.line_of(last);
    let message = format!("unterminated {kind}{what} literal (detected at line {line})");
    SyntaxError::new(source, message, TextRange::empty(range.start()))
}

fn bad_dedent(source: &Rc<Source>, range: TextRange) -> SyntaxError {
    let before = &source.text()[..range.end().into()];
    let mut lines = before
        .lines()
        .rev()
        .filter(|line| line.starts_with([' ', '\t']));
    let mixed = lines.next().map(|line| line.starts_with('\t'))
        != lines.next().map(|line| line.starts_with('\t'));
    let place = TextRange::empty(TextSize::of(before));
    if mixed {
        SyntaxError::new(
            source,
            "inconsistent use of tabs and spaces in indentation",
            place,
        )
        .with_kind(SyntaxErrorKind::Tab)
    } else {
        SyntaxError::new(
            source,
            "unindent does not match any outer indentation level",
            place,
        )
        .with_kind(SyntaxErrorKind::Indentation)
    }
}
