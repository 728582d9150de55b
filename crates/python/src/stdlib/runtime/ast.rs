//! `ast`, of which there is only `literal_eval`.

use modelpad_value::{Args, Dict, Export, ModuleDef, Result, Value, run, value_error};
use ruff_python_ast::{Expr, Number, Operator, UnaryOp};
use ruff_text_size::Ranged;

use super::interpreter::refusing_getattr;
use crate::eval::{dynamic_source, eval_in};
use crate::source::Span;
use crate::syntax;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "ast",
    &[
        Export::function("literal_eval", literal_eval),
        Export::value("__getattr__", || Ok(refusing_getattr("ast".into()))),
    ],
);

fn literal_eval(args: Args) -> Result<Value> {
    let ([input], []) = args.bind("literal_eval", ["node_or_string"], [])?;
    let Some(text) = input.as_str() else {
        let shown = input.repr()?;
        return Err(value_error(format!("malformed node or string: {shown}")));
    };
    let source = dynamic_source(text.trim_start_matches([' ', '\t']), "<unknown>")?;
    let tree = syntax::parse_expression(&source)?;
    let mut pending = vec![&tree];
    while let Some(node) = pending.pop() {
        run::tick()?;
        let Some(parts) = literal_parts(node) else {
            let line = source.line_of(Span::from(node.range()).start);
            return Err(value_error(format!(
                "malformed node or string on line {line}"
            )));
        };
        pending.extend(parts.into_iter().rev());
    }
    eval_in(text, &Dict::default(), None)
}

/// The expressions inside `node`, or `None` if it has no place in a literal.
fn literal_parts(node: &Expr) -> Option<Vec<&Expr>> {
    match node {
        Expr::Tuple(tuple) => Some(tuple.elts.iter().collect()),
        Expr::List(list) => Some(list.elts.iter().collect()),
        Expr::Set(set) => Some(set.elts.iter().collect()),
        Expr::Dict(dict) => {
            let pairs = dict.items.iter();
            let pairs = pairs.map(|item| Some([item.key.as_ref()?, &item.value]));
            Some(pairs.collect::<Option<Vec<_>>>()?.concat())
        }
        Expr::Call(call) => {
            let is_set = matches!(&*call.func, Expr::Name(name) if name.id.as_str() == "set");
            (is_set && call.arguments.is_empty()).then(Vec::new)
        }
        Expr::BinOp(sum) => {
            let is_complex = matches!(sum.op, Operator::Add | Operator::Sub)
                && number(unsigned(&sum.left)).is_some_and(|left| !is_imaginary(left))
                && number(&sum.right).is_some_and(is_imaginary);
            is_complex.then(Vec::new)
        }
        _ => (node.is_literal_expr() || number(unsigned(node)).is_some()).then(Vec::new),
    }
}

fn unsigned(node: &Expr) -> &Expr {
    match node {
        Expr::UnaryOp(signed) if matches!(signed.op, UnaryOp::UAdd | UnaryOp::USub) => {
            &signed.operand
        }
        _ => node,
    }
}

fn number(node: &Expr) -> Option<&Number> {
    match node {
        Expr::NumberLiteral(literal) => Some(&literal.value),
        _ => None,
    }
}

fn is_imaginary(number: &Number) -> bool {
    matches!(number, Number::Complex { .. })
}
