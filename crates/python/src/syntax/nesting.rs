//! Keeps syntax trees shallow enough to compile, and to drop, by recursion.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use ruff_python_ast::token::{Token, TokenKind};
use ruff_python_ast::visitor::transformer::{self, Transformer};
use ruff_python_ast::{Expr, ExprNoneLiteral, Mod};
use ruff_python_parser::{Mode, lexer};
use ruff_text_size::{Ranged, TextRange, TextSize};

use super::{SyntaxError, SyntaxErrorKind};
use crate::source::Source;

/// Python's own limits.
const MAX_BRACKETS: usize = 200;
const MAX_INDENTS: usize = 99;

const MAX_EXPRESSION_DEPTH: usize = 1000;

/// No accepted tree is deeper than this.
pub(crate) const MAX_DEPTH: usize = MAX_INDENTS + MAX_BRACKETS + MAX_EXPRESSION_DEPTH;

/// With fewer brackets than this in all, the parser is safe however they nest.
const HARMLESS_BRACKETS: usize = 2000;

/// Offsets are 32 bits wide, and a tree takes many times the memory of its text.
pub(crate) const MAX_SOURCE_BYTES: usize = 32 << 20;

const TOO_MANY_BRACKETS: &str = "too many nested parentheses";

/// How deep in brackets and blocks a run of tokens has gone.
#[derive(Default)]
struct Depth {
    brackets: usize,
    indents: usize,
}

impl Depth {
    fn follow(&mut self, token: TokenKind) {
        match token {
            TokenKind::Lpar | TokenKind::Lsqb | TokenKind::Lbrace => self.brackets += 1,
            TokenKind::Rpar | TokenKind::Rsqb | TokenKind::Rbrace => {
                self.brackets = self.brackets.saturating_sub(1);
            }
            TokenKind::Indent => self.indents += 1,
            TokenKind::Dedent => self.indents = self.indents.saturating_sub(1),
            _ => {}
        }
    }
}

/// Refuses a source that the parser should not even see.
pub(super) fn check_source(source: &Rc<Source>, mode: Mode) -> Result<(), SyntaxError> {
    let text = source.text();
    let refuse = |message, at: usize| {
        let place = TextRange::empty(TextSize::new(at as u32));
        Err(SyntaxError::new(source, message, place))
    };
    if text.len() > MAX_SOURCE_BYTES {
        return refuse("source code is larger than 32 MiB", 0);
    }
    if let Some(at) = text.find('\0') {
        return refuse("source code cannot contain null bytes", at);
    }
    if memchr::memchr3_iter(b'(', b'[', b'{', text.as_bytes()).count() < HARMLESS_BRACKETS {
        return Ok(());
    }
    let mut lexer = lexer::lex(text, mode);
    let mut depth = Depth::default();
    while depth.brackets <= MAX_BRACKETS {
        match lexer.next_token() {
            TokenKind::EndOfFile => return Ok(()),
            token => depth.follow(token),
        }
    }
    refuse(TOO_MANY_BRACKETS, first_deep_bracket(text))
}

/// The lexer gives no positions, so this finds the place by counting, blind to strings.
fn first_deep_bracket(text: &str) -> usize {
    let mut depth = 0_usize;
    let too_deep = |byte| {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > MAX_BRACKETS
    };
    text.bytes().position(too_deep).unwrap_or(0)
}

pub(super) struct Survey {
    pub error: Option<SyntaxError>,
    /// Whether some statement has enough tokens to nest beyond the limit.
    pub may_be_deep: bool,
}

pub(super) fn survey(source: &Rc<Source>, tokens: &[Token]) -> Survey {
    let mut depth = Depth::default();
    let mut error = None;
    for token in tokens {
        depth.follow(token.kind());
        if depth.brackets > MAX_BRACKETS {
            error = Some(SyntaxError::new(source, TOO_MANY_BRACKETS, token.range()));
            break;
        }
        if depth.indents > MAX_INDENTS {
            let plain = SyntaxError::new(source, "too many levels of indentation", token.range());
            error = Some(plain.with_kind(SyntaxErrorKind::Indentation));
            break;
        }
    }
    let mut statements = tokens.split(|token| token.kind() == TokenKind::Newline);
    let may_be_deep = statements.any(|statement| statement.len() > MAX_EXPRESSION_DEPTH);
    Survey { error, may_be_deep }
}

/// Cuts off and frees every branch beyond the depth limit, and reports the first.
pub(super) fn prune(source: &Rc<Source>, tree: &mut Mod) -> Option<SyntaxError> {
    let pruner = Pruner::default();
    match tree {
        Mod::Module(module) => pruner.visit_body(&mut module.body),
        Mod::Expression(expression) => pruner.visit_expr(&mut expression.body),
    }
    let first = pruner.cuttings.borrow().first()?.range();
    while let Some(mut cutting) = pruner.next_cutting() {
        pruner.visit_expr(&mut cutting);
    }
    let message = format!("expression is nested more than {MAX_EXPRESSION_DEPTH} deep");
    Some(SyntaxError::new(
        source,
        message,
        TextRange::empty(first.start()),
    ))
}

#[derive(Default)]
struct Pruner {
    depth: Cell<usize>,
    cuttings: RefCell<Vec<Expr>>,
}

impl Pruner {
    fn next_cutting(&self) -> Option<Expr> {
        self.cuttings.borrow_mut().pop()
    }
}

impl Transformer for Pruner {
    fn visit_expr(&self, expression: &mut Expr) {
        let depth = self.depth.get();
        if depth == MAX_EXPRESSION_DEPTH {
            let cutting = std::mem::replace(expression, ExprNoneLiteral::default().into());
            return self.cuttings.borrow_mut().push(cutting);
        }
        self.depth.set(depth + 1);
        transformer::walk_expr(self, expression);
        self.depth.set(depth);
    }
}
