//! Expressions whose values are known without running them.

use modelpad_value::Value;
use ruff_python_ast::{Expr, Number, UnaryOp};

/// The value of a literal, a negated number or a tuple of such, unless it is a huge or complex number.
pub(super) fn constant_value(expression: &Expr) -> Option<Value> {
    match expression {
        Expr::NoneLiteral(_) => Some(Value::None),
        Expr::EllipsisLiteral(_) => Some(Value::Ellipsis),
        Expr::BooleanLiteral(literal) => Some(literal.value.into()),
        Expr::StringLiteral(string) => {
            let text = string.value.to_str();
            (!text.contains(char::REPLACEMENT_CHARACTER)).then(|| text.into())
        }
        Expr::BytesLiteral(bytes) => Some(Value::Bytes(
            bytes.value.bytes().collect::<Vec<u8>>().into(),
        )),
        Expr::NumberLiteral(literal) => number(&literal.value, 1),
        Expr::UnaryOp(negation) if negation.op == UnaryOp::USub => {
            number(&negation.operand.as_number_literal_expr()?.value, -1)
        }
        Expr::Tuple(tuple) => tuple
            .iter()
            .map(constant_value)
            .collect::<Option<_>>()
            .map(Value::Tuple),
        _ => None,
    }
}

fn number(magnitude: &Number, sign: i8) -> Option<Value> {
    match magnitude {
        Number::Int(int) => Some(Value::Int(int.as_i64()? * i64::from(sign))),
        Number::Float(float) => Some(Value::Float(float * f64::from(sign))),
        Number::Complex { .. } => None,
    }
}
