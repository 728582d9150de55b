//! Finds the expression that gave a rejected value, by following the error's location in source.

use ruff_python_ast::visitor::{Visitor, walk_expr, walk_stmt};
use ruff_python_ast::{Expr, ExprCall, Stmt};
use ruff_text_size::{Ranged, TextRange};

use crate::report::{FieldError, Span};
use crate::syntax;

/// Gives each error its span, where `place` is what was running in the top-level `statement`.
pub(super) fn place_errors(errors: &mut [FieldError], text: &str, statement: Span, place: Span) {
    if errors.is_empty() {
        return;
    }
    let Some(parsed) = syntax::parse(statement.text(text)) else {
        return;
    };
    let relative = |offset: usize| offset.saturating_sub(statement.start);
    let mut finder = Finder {
        place: Span::new(relative(place.start), relative(place.end)),
        found: None,
    };
    finder.visit_body(parsed.suite());
    for error in errors {
        let range = finder.found.map(|origin| match origin {
            Origin::Assignment(value) => within(value, error.location.get(1..).unwrap_or_default()),
            Origin::Call(call) => argument(call, &error.location),
        });
        error.span = range
            .map(Span::from)
            .map(|span| Span::new(statement.start + span.start, statement.start + span.end));
    }
}

/// What started a validation.
#[derive(Clone, Copy)]
enum Origin<'a> {
    Call(&'a ExprCall),
    /// An assignment of this value.
    Assignment(&'a Expr),
}

/// Finds the smallest call or assignment that covers a place.
struct Finder<'a> {
    place: Span,
    found: Option<Origin<'a>>,
}

impl Finder<'_> {
    fn is_in(&self, node: &impl Ranged) -> bool {
        let span = Span::from(node.range());
        span.start <= self.place.start && self.place.end <= span.end
    }
}

impl<'a> Visitor<'a> for Finder<'a> {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        if !self.is_in(statement) {
            return;
        }
        match statement {
            Stmt::Assign(assign) => self.found = Some(Origin::Assignment(&assign.value)),
            Stmt::AugAssign(assign) => self.found = Some(Origin::Assignment(&assign.value)),
            _ => {}
        }
        walk_stmt(self, statement);
    }

    fn visit_expr(&mut self, expression: &'a Expr) {
        if self.is_in(expression) {
            self.found = expression.as_call_expr().map(Origin::Call).or(self.found);
            walk_expr(self, expression);
        }
    }
}

/// The part of a call's arguments at `location`; the callee, if no argument gave the value.
fn argument(call: &ExprCall, location: &[String]) -> TextRange {
    let arguments = &call.arguments;
    if let [first, rest @ ..] = location
        && let Some(keyword) = arguments.find_keyword(first)
    {
        return within(&keyword.value, rest);
    }
    let unpacked = arguments
        .keywords
        .iter()
        .find(|keyword| keyword.arg.is_none());
    let data = match &arguments.args[..] {
        [] => unpacked.map(|keyword| &keyword.value),
        [only] => Some(only),
        // Only a function's positional arguments are located by number.
        several => location
            .first()
            .and_then(|index| several.get(index.parse::<usize>().ok()?)),
    };
    data.map_or(call.func.range(), |data| within(data, location))
}

/// The part of a display at `location`, or the nearest part around it.
fn within(expression: &Expr, location: &[String]) -> TextRange {
    // A part that is not in the source is the label of a union's member.
    let found = location
        .iter()
        .enumerate()
        .find_map(|(index, key)| Some((item(expression, key)?, &location[index + 1..])));
    found.map_or(expression.range(), |(inner, rest)| within(inner, rest))
}

fn item<'a>(container: &'a Expr, key: &str) -> Option<&'a Expr> {
    match container {
        Expr::List(list) => list.elts.get(key.parse::<usize>().ok()?),
        Expr::Tuple(tuple) => tuple.elts.get(key.parse::<usize>().ok()?),
        Expr::Call(call) => Some(&call.arguments.find_keyword(key)?.value),
        Expr::Dict(dict) => {
            let mut items = dict.items.iter();
            let found = items.rfind(|item| item.key.as_ref().is_some_and(|it| spells(it, key)));
            Some(&found?.value)
        }
        _ => None,
    }
}

fn spells(expression: &Expr, key: &str) -> bool {
    match expression {
        Expr::StringLiteral(text) => text.value == *key,
        Expr::NumberLiteral(number) => number
            .value
            .as_int()
            .is_some_and(|it| it.to_string() == key),
        _ => false,
    }
}
