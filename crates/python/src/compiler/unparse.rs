//! Writes an annotation back as text, in the normal form that `from __future__ import annotations`
//! stores. Forms that hardly occur in annotations keep their source text.

use ruff_python_ast::{self as ast, Expr, Operator};
use ruff_text_size::Ranged;

use super::constants::constant_value;

/// How tightly an expression binds, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Tuple,
    Test,
    Or,
    And,
    Not,
    Comparison,
    BitOr,
    BitXor,
    BitAnd,
    Shift,
    Sum,
    Product,
    Sign,
    Power,
    Atom,
}

pub(super) fn unparse(expression: &Expr, source: &str) -> String {
    Unparser { source }.text(expression, Precedence::Test)
}

struct Unparser<'a> {
    source: &'a str,
}

impl Unparser<'_> {
    /// The text of `expression`, in parentheses if it binds more loosely than `context`.
    fn text(&self, expression: &Expr, context: Precedence) -> String {
        match self.bare(expression) {
            (text, precedence) if precedence < context => format!("({text})"),
            (text, _) => text,
        }
    }

    fn item(&self, expression: &Expr) -> String {
        self.text(expression, Precedence::Test)
    }

    fn items(&self, expressions: &[Expr]) -> String {
        join(expressions.iter().map(|each| self.item(each)), ", ")
    }

    fn bare(&self, expression: &Expr) -> (String, Precedence) {
        match expression {
            Expr::Tuple(tuple) if !tuple.is_empty() => {
                let comma = if tuple.len() == 1 { "," } else { "" };
                (self.items(&tuple.elts) + comma, Precedence::Tuple)
            }
            Expr::BinOp(binary) => self.binary(binary),
            Expr::UnaryOp(unary) => {
                let (space, precedence) = match unary.op {
                    ast::UnaryOp::Not => (" ", Precedence::Not),
                    _ => ("", Precedence::Sign),
                };
                let operand = self.text(&unary.operand, precedence);
                (format!("{}{space}{operand}", unary.op), precedence)
            }
            Expr::BoolOp(chain) => {
                let (word, precedence, inner) = match chain.op {
                    ast::BoolOp::Or => (" or ", Precedence::Or, Precedence::And),
                    ast::BoolOp::And => (" and ", Precedence::And, Precedence::Not),
                };
                let operands = chain.values.iter().map(|each| self.text(each, inner));
                (join(operands, word), precedence)
            }
            Expr::Compare(chain) => {
                let mut text = self.text(&chain.left, Precedence::BitOr);
                for (op, right) in chain.ops.iter().zip(&chain.comparators) {
                    text += &format!(" {op} {}", self.text(right, Precedence::BitOr));
                }
                (text, Precedence::Comparison)
            }
            Expr::If(choice) => {
                let body = self.text(&choice.body, Precedence::Or);
                let test = self.text(&choice.test, Precedence::Or);
                let text = format!("{body} if {test} else {}", self.item(&choice.orelse));
                (text, Precedence::Test)
            }
            Expr::Lambda(lambda) => {
                let parameters = (lambda.parameters.as_ref())
                    .map(|parameters| format!(" {}", &self.source[parameters.range()]));
                let (parameters, body) = (parameters.unwrap_or_default(), self.item(&lambda.body));
                (format!("lambda{parameters}: {body}"), Precedence::Test)
            }
            _ => (self.atom(expression), Precedence::Atom),
        }
    }

    fn binary(&self, binary: &ast::ExprBinOp) -> (String, Precedence) {
        let (own, tighter) = match binary.op {
            Operator::BitOr => (Precedence::BitOr, Precedence::BitXor),
            Operator::BitXor => (Precedence::BitXor, Precedence::BitAnd),
            Operator::BitAnd => (Precedence::BitAnd, Precedence::Shift),
            Operator::LShift | Operator::RShift => (Precedence::Shift, Precedence::Sum),
            Operator::Add | Operator::Sub => (Precedence::Sum, Precedence::Product),
            Operator::Pow => (Precedence::Power, Precedence::Atom),
            _ => (Precedence::Product, Precedence::Sign),
        };
        let (left, right) = match binary.op {
            Operator::Pow => (tighter, own),
            _ => (own, tighter),
        };
        let (left, right) = (
            self.text(&binary.left, left),
            self.text(&binary.right, right),
        );
        (format!("{left} {} {right}", binary.op), own)
    }

    fn atom(&self, expression: &Expr) -> String {
        match expression {
            Expr::Attribute(attribute) => {
                let owner = self.text(&attribute.value, Precedence::Atom);
                format!("{owner}.{}", attribute.attr)
            }
            Expr::Subscript(subscript) => {
                let owner = self.text(&subscript.value, Precedence::Atom);
                format!(
                    "{owner}[{}]",
                    self.text(&subscript.slice, Precedence::Tuple)
                )
            }
            Expr::Call(call) => self.call(call),
            Expr::Starred(starred) => format!("*{}", self.text(&starred.value, Precedence::BitOr)),
            Expr::Tuple(_) => "()".to_owned(),
            Expr::List(list) => format!("[{}]", self.items(&list.elts)),
            Expr::Set(set) => format!("{{{}}}", self.items(&set.elts)),
            Expr::Dict(dict) => {
                let entries = dict.iter().map(|entry| match &entry.key {
                    Some(key) => format!("{}: {}", self.item(key), self.item(&entry.value)),
                    None => format!("**{}", self.text(&entry.value, Precedence::BitOr)),
                });
                format!("{{{}}}", join(entries, ", "))
            }
            Expr::FString(string) => requoted(&self.source[string.range()]),
            Expr::Named(named) => format!("({})", &self.source[named.range()]),
            Expr::EllipsisLiteral(_) => "...".to_owned(),
            _ => constant_value(expression)
                .and_then(|value| value.repr().ok())
                .map_or_else(
                    || self.source[expression.range()].to_owned(),
                    |text| text.to_string(),
                ),
        }
    }

    fn call(&self, call: &ast::ExprCall) -> String {
        let positional = call.arguments.args.iter().map(|each| self.item(each));
        let keywords = call.arguments.keywords.iter().map(|each| match &each.arg {
            Some(name) => format!("{name}={}", self.item(&each.value)),
            None => format!("**{}", self.item(&each.value)),
        });
        let callable = self.text(&call.func, Precedence::Atom);
        format!("{callable}({})", join(positional.chain(keywords), ", "))
    }
}

/// An f-string with single quotes around it, where that needs no escapes.
fn requoted(text: &str) -> String {
    let inside = text
        .strip_prefix("f\"")
        .and_then(|rest| rest.strip_suffix('"'));
    match inside.filter(|inside| !inside.contains(['"', '\''])) {
        Some(inside) => format!("f'{inside}'"),
        None => text.to_owned(),
    }
}

fn join(pieces: impl Iterator<Item = String>, separator: &str) -> String {
    pieces.collect::<Vec<_>>().join(separator)
}
