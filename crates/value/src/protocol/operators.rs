//! Arithmetic and bitwise operators.

use crate::builtins::{self, number};
use crate::{Exception, Result, Value, type_error};

/// An operator with two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    /// `+`
    Add,
    /// `-`
    Sub,
    /// `*`
    Mul,
    /// `@`
    MatMul,
    /// `/`
    Div,
    /// `//`
    FloorDiv,
    /// `%`
    Mod,
    /// `divmod()`
    DivMod,
    /// `**`
    Pow,
    /// `<<`
    LShift,
    /// `>>`
    RShift,
    /// `&`
    And,
    /// `|`
    Or,
    /// `^`
    Xor,
}

impl BinaryOp {
    /// The operator as it is written.
    pub fn symbol(self) -> &'static str {
        self.spelling()[0]
    }

    /// The symbol, then the plain, reflected and in-place methods.
    fn spelling(self) -> [&'static str; 4] {
        match self {
            Self::Add => ["+", "__add__", "__radd__", "__iadd__"],
            Self::Sub => ["-", "__sub__", "__rsub__", "__isub__"],
            Self::Mul => ["*", "__mul__", "__rmul__", "__imul__"],
            Self::MatMul => ["@", "__matmul__", "__rmatmul__", "__imatmul__"],
            Self::Div => ["/", "__truediv__", "__rtruediv__", "__itruediv__"],
            Self::FloorDiv => ["//", "__floordiv__", "__rfloordiv__", "__ifloordiv__"],
            Self::Mod => ["%", "__mod__", "__rmod__", "__imod__"],
            Self::DivMod => ["divmod()", "__divmod__", "__rdivmod__", "__idivmod__"],
            Self::Pow => ["**", "__pow__", "__rpow__", "__ipow__"],
            Self::LShift => ["<<", "__lshift__", "__rlshift__", "__ilshift__"],
            Self::RShift => [">>", "__rshift__", "__rrshift__", "__irshift__"],
            Self::And => ["&", "__and__", "__rand__", "__iand__"],
            Self::Or => ["|", "__or__", "__ror__", "__ior__"],
            Self::Xor => ["^", "__xor__", "__rxor__", "__ixor__"],
        }
    }
}

/// An operator with one operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    /// `-`
    Neg,
    /// `+`
    Pos,
    /// `~`
    Invert,
    /// `abs()`
    Abs,
}

impl Value {
    /// `self op other`.
    #[inline]
    pub fn binary(&self, op: BinaryOp, other: &Value) -> Result<Value> {
        match self.try_binary(op, other)? {
            Self::NotImplemented => Err(unsupported_operands(self, op, "", other)),
            result => Ok(result),
        }
    }

    /// `self op= other`; returns the value to store.
    pub fn in_place(&self, op: BinaryOp, other: &Value) -> Result<Value> {
        if !matches!(self, Self::Int(_) | Self::Float(_) | Self::Str(_)) {
            match self.call_special(op.spelling()[3], std::slice::from_ref(other)) {
                None | Some(Ok(Self::NotImplemented)) => {}
                Some(result) => return result,
            }
        }
        match self.try_binary(op, other)? {
            Self::NotImplemented => Err(unsupported_operands(self, op, "=", other)),
            result => Ok(result),
        }
    }

    /// `op self`.
    pub fn unary(&self, op: UnaryOp) -> Result<Value> {
        let (written, method) = match op {
            UnaryOp::Neg => ("unary -", "__neg__"),
            UnaryOp::Pos => ("unary +", "__pos__"),
            UnaryOp::Invert => ("unary ~", "__invert__"),
            UnaryOp::Abs => ("abs()", "__abs__"),
        };
        self.call_special(method, &[]).unwrap_or_else(|| {
            let class = self.class().message_name();
            Err(type_error(format!(
                "bad operand type for {written}: '{class}'"
            )))
        })
    }

    fn try_binary(&self, op: BinaryOp, other: &Value) -> Result<Value> {
        if number::is_exact(self) && number::is_exact(other) {
            return number::arithmetic(op, self, other);
        }
        let [_, plain, reflected, _] = op.spelling();
        let (left, right) = (self.class(), other.class());
        let mut attempts = [(self, plain, other), (other, reflected, self)];
        let overrides = || {
            let found = right.find(reflected.into());
            found.is_some_and(|(owner, _)| !left.is_subclass(owner))
        };
        if left != right && right.is_subclass(&left) && overrides() {
            attempts.reverse();
        }
        let count = if left == right { 1 } else { 2 };
        for (receiver, method, operand) in attempts.into_iter().take(count) {
            match receiver.call_special(method, std::slice::from_ref(operand)) {
                None | Some(Ok(Self::NotImplemented)) => {}
                Some(result) => return result,
            }
        }
        Ok(Self::NotImplemented)
    }

    fn is_builtin_sequence(&self) -> bool {
        matches!(
            self.base(),
            Self::Str(_) | Self::Bytes(_) | Self::List(_) | Self::Tuple(_)
        ) || self.downcast::<builtins::ByteArray>().is_some()
    }
}

fn unsupported_operands(left: &Value, op: BinaryOp, suffix: &str, right: &Value) -> Exception {
    let (first, second) = (left.class().message_name(), right.class().message_name());
    type_error(match op {
        BinaryOp::Add if left.as_bytes_like().is_some() => {
            format!("can't concat {second} to {first}")
        }
        BinaryOp::Add if left.is_builtin_sequence() => {
            let kind = left.base().type_name();
            format!("can only concatenate {kind} (not \"{second}\") to {kind}")
        }
        BinaryOp::Mul if left.is_builtin_sequence() || right.is_builtin_sequence() => {
            let count = if left.is_builtin_sequence() {
                second
            } else {
                first
            };
            format!("can't multiply sequence by non-int of type '{count}'")
        }
        _ => {
            let symbol = match (op, suffix) {
                (BinaryOp::Pow, "") => "** or pow()",
                _ => op.symbol(),
            };
            format!("unsupported operand type(s) for {symbol}{suffix}: '{first}' and '{second}'")
        }
    })
}
