//! Parsing for the parts of the session that read source without running it.

use ruff_python_ast::token::TokenKind;
use ruff_python_ast::{ModModule, PySourceType};
use ruff_python_parser::{Mode, Parsed, lexer, parse_unchecked_source};

/// The deepest syntax tree that is walked or dropped on an ordinary thread's stack.
const MAX_DEPTH: usize = 1_000;

/// The syntax tree of `source`, errors and all, unless it nests too deeply to handle.
pub(crate) fn parse(source: &str) -> Option<Parsed<ModModule>> {
    is_shallow(source).then(|| parse_unchecked_source(source, PySourceType::Python))
}

/// Whether the syntax tree of `source` is certain to be shallow.
///
/// The parser grows its own stack, but dropping its tree recurses. Each level of a tree takes a
/// token, and a comma ends a chain of them, so counting tokens bounds the depth.
pub(crate) fn is_shallow(source: &str) -> bool {
    if source.len() <= MAX_DEPTH {
        return true;
    }
    let mut lexer = lexer::lex(source, Mode::Module);
    let mut outer_depths = Vec::new();
    let mut depth = 0;
    while depth <= MAX_DEPTH {
        match lexer.next_token() {
            TokenKind::EndOfFile => return true,
            TokenKind::Lpar | TokenKind::Lsqb | TokenKind::Lbrace | TokenKind::Indent => {
                depth += 1;
                outer_depths.push(depth);
            }
            TokenKind::Rpar | TokenKind::Rsqb | TokenKind::Rbrace | TokenKind::Dedent => {
                depth = outer_depths.pop().unwrap_or(depth);
            }
            TokenKind::Comma | TokenKind::Newline => {
                depth = outer_depths.last().copied().unwrap_or(0);
            }
            TokenKind::Comment | TokenKind::NonLogicalNewline | TokenKind::String => {}
            _ => depth += 1,
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_is_not_deep() {
        assert!(is_shallow(&"if x:\n    y = [1, (2, 3)]\n".repeat(5_000)));
        assert!(is_shallow(&format!("[{}]", "f(1), ".repeat(5_000))));
    }

    #[test]
    fn brackets_and_chains_are_deep() {
        for unit in ["(", "-", "a.", "1+", "f()", "[0,"] {
            assert!(!is_shallow(&unit.repeat(100_000)), "{unit}");
        }
    }
}
