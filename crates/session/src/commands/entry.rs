//! Telling whether what has been typed so far is a whole entry.

use ruff_python_ast::token::TokenKind;
use ruff_python_parser::{Mode, lexer};

const INDENT: usize = 4;

/// How far an entry has got.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Completeness {
    /// It can run, or no further line can mend it.
    Complete,
    /// It ends in a block, which goes on until a blank line.
    InBlock,
    /// A bracket or a string is open, or the line is continued.
    Unfinished,
}

/// How far `entry` has got.
pub fn completeness(entry: &str) -> Completeness {
    let mut lexer = lexer::lex(entry, Mode::Module);
    let (mut brackets, mut blocks) = (0_usize, 0_usize);
    let (mut at_line_start, mut in_block) = (true, false);
    let mut last = TokenKind::Newline;
    loop {
        let token = lexer.next_token();
        match token {
            TokenKind::EndOfFile => break,
            TokenKind::Newline => at_line_start = true,
            TokenKind::Indent => blocks += 1,
            TokenKind::Dedent => blocks = blocks.saturating_sub(1),
            TokenKind::Comment | TokenKind::NonLogicalNewline | TokenKind::Unknown => {}
            _ => {
                if std::mem::take(&mut at_line_start) {
                    in_block = blocks > 0 || token == TokenKind::At;
                }
                last = token;
            }
        }
        match token {
            TokenKind::Lpar | TokenKind::Lsqb | TokenKind::Lbrace => brackets += 1,
            TokenKind::Rpar | TokenKind::Rsqb | TokenKind::Rbrace => {
                brackets = brackets.saturating_sub(1)
            }
            _ => {}
        }
    }
    match open_string(entry) {
        Some(OpenString::OneLine) => Completeness::Complete,
        Some(OpenString::Triple) => Completeness::Unfinished,
        None if brackets > 0 || entry.ends_with('\\') => Completeness::Unfinished,
        None if in_block || last == TokenKind::Colon => Completeness::InBlock,
        None => Completeness::Complete,
    }
}

/// The indentation for a new line after `entry`.
pub fn next_indent(entry: &str) -> usize {
    if open_string(entry) == Some(OpenString::Triple) && !entry.contains(":\n") {
        return 0;
    }
    let line = entry.rsplit('\n').next().unwrap_or_default();
    let (indent, code) = (line.len() - line.trim_start().len(), line.trim());
    let first_word = code
        .split(|it: char| !it.is_alphanumeric() && it != '_')
        .next();
    let leaves = matches!(
        first_word,
        Some("return" | "raise" | "pass" | "break" | "continue")
    );
    if code.ends_with([':', '(', '[', '{']) {
        indent + INDENT
    } else if leaves && completeness(entry) != Completeness::Unfinished {
        indent.saturating_sub(INDENT)
    } else {
        indent
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum OpenString {
    OneLine,
    Triple,
}

/// The string that `code` leaves open, if any.
pub(super) fn open_string(code: &str) -> Option<OpenString> {
    let mut rest = code;
    while let Some(start) = rest.find(['\'', '"', '#']) {
        rest = &rest[start..];
        if rest.starts_with('#') {
            rest = rest.split_once('\n')?.1;
            continue;
        }
        let triple = ["'''", "\"\"\""]
            .into_iter()
            .find(|it| rest.starts_with(it));
        let quotes = triple.unwrap_or(&rest[..1]);
        let (body, mut escaped) = (&rest[quotes.len()..], false);
        let end = body.char_indices().find(|(at, character)| {
            let was_escaped = std::mem::replace(&mut escaped, false);
            escaped = *character == '\\' && !was_escaped;
            !was_escaped
                && (body[*at..].starts_with(quotes) || (triple.is_none() && *character == '\n'))
        });
        match end {
            Some((end, _)) => rest = &body[end + quotes.len()..],
            None if triple.is_some() => return Some(OpenString::Triple),
            None => return Some(OpenString::OneLine),
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::Completeness::{Complete, InBlock, Unfinished};
    use super::*;

    #[test]
    fn entries_end_where_python_would_end_them() {
        let cases = [
            ("x = {'a': 1}", Complete),
            ("class A: pass", Complete),
            ("print('oops", Complete),
            ("if x:\n    y\nz", Complete),
            ("class A:  # it's new", InBlock),
            ("@decorator", InBlock),
            ("class A:\n    x: int\n", InBlock),
            ("f(1,\n\n", Unfinished),
            ("x = '''it's\n", Unfinished),
            ("x = 1 + \\", Unfinished),
        ];
        for (entry, expected) in cases {
            assert_eq!(completeness(entry), expected, "{entry:?}");
        }
    }

    #[test]
    fn indentation_follows_the_last_line() {
        let entries = [
            "class A:",
            "class A:\n    x: int",
            "def f():\n    if x:\n        return 1",
        ];
        assert_eq!(entries.map(next_indent), [4, 4, 4]);
    }
}
