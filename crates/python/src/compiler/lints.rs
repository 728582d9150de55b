//! Code that compiles but earns a `SyntaxWarning`.

use ruff_python_ast::{self as ast, CmpOp, Expr};
use ruff_text_size::{Ranged, TextRange, TextSize};

use super::Compiler;
use super::constants::constant_value;
use crate::source::Span;

/// The characters that may follow a backslash in any literal, and in text only.
const ESCAPES: &str = "\n\\'\"abfnrtvx01234567";
const TEXT_ESCAPES: &str = "NuU";

/// A `SyntaxWarning`, to be issued when the code is run.
#[derive(Debug)]
pub(crate) struct Lint {
    pub message: String,
    pub span: Span,
}

impl Compiler {
    fn lint(&mut self, message: String, node: impl Ranged) {
        let span = node.range().into();
        self.lints.push(Lint { message, span });
    }

    /// Warns of the first unknown escape in each part of a literal, as in the pattern `'\d+'`.
    pub(super) fn lint_escapes(&mut self, literal: &Expr) {
        if !self.source.text()[literal.range()].contains('\\') {
            return;
        }
        let mut cooked = Vec::new();
        match literal {
            Expr::StringLiteral(string) => cooked.extend(
                string
                    .value
                    .iter()
                    .filter(|part| !part.flags.prefix().is_raw())
                    .map(Ranged::range),
            ),
            Expr::BytesLiteral(bytes) => cooked.extend(
                bytes
                    .value
                    .iter()
                    .filter(|part| !part.flags.prefix().is_raw())
                    .map(Ranged::range),
            ),
            Expr::FString(string) => {
                let parts = string
                    .value
                    .f_strings()
                    .filter(|part| !part.flags.prefix().is_raw());
                cooked.extend(
                    parts
                        .flat_map(|part| part.elements.literals())
                        .map(Ranged::range),
                );
            }
            _ => {}
        }
        for range in cooked {
            if let Some((at, letter)) =
                unknown_escape(&self.source.text()[range], !literal.is_bytes_literal_expr())
            {
                let place = TextRange::empty(range.start() + TextSize::new(at as u32));
                self.lint(format!("invalid escape sequence '\\{letter}'"), place);
            }
        }
    }

    pub(super) fn lint_identity(&mut self, chain: &ast::ExprCompare) {
        let lefts = std::iter::once(&*chain.left).chain(&chain.comparators);
        for ((op, left), right) in chain.ops.iter().zip(lefts).zip(&chain.comparators) {
            let meant = match op {
                CmpOp::Is => "==",
                CmpOp::IsNot => "!=",
                _ => continue,
            };
            let is_singleton = |side: &&Expr| {
                matches!(
                    side,
                    Expr::NoneLiteral(_) | Expr::BooleanLiteral(_) | Expr::EllipsisLiteral(_)
                )
            };
            if let Some(literal) = [left, right]
                .into_iter()
                .filter(|side| !is_singleton(side))
                .find_map(constant_value)
            {
                let kind = literal.type_name();
                return self.lint(
                    format!("\"{op}\" with '{kind}' literal. Did you mean \"{meant}\"?"),
                    chain,
                );
            }
        }
    }

    pub(super) fn lint_assertion(&mut self, assert: &ast::StmtAssert) {
        if assert
            .test
            .as_tuple_expr()
            .is_some_and(|tuple| !tuple.is_empty())
        {
            self.lint(
                "assertion is always true, perhaps remove parentheses?".to_owned(),
                assert,
            );
        }
    }
}

fn unknown_escape(source: &str, is_text: bool) -> Option<(usize, char)> {
    let mut characters = source.char_indices();
    loop {
        characters.find(|(_, character)| *character == '\\')?;
        let (at, letter) = characters.next()?;
        let is_known = ESCAPES.contains(letter) || (is_text && TEXT_ESCAPES.contains(letter));
        if letter.is_ascii() && !is_known {
            return Some((at, letter));
        }
    }
}
