//! Truth, equality, ordering and sorting.

use std::cmp::Ordering;

use crate::builtins::number;
use crate::{Result, Value, run, type_error};

/// A rich comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompareOp {
    /// `==`
    Eq,
    /// `!=`
    Ne,
    /// `<`
    Lt,
    /// `<=`
    Le,
    /// `>`
    Gt,
    /// `>=`
    Ge,
}

impl CompareOp {
    /// Whether the comparison is true of two values in this order; `None` is the order of a NaN.
    #[inline]
    pub fn holds(self, order: Option<Ordering>) -> bool {
        let Some(order) = order else {
            return self == Self::Ne;
        };
        match self {
            Self::Eq => order.is_eq(),
            Self::Ne => order.is_ne(),
            Self::Lt => order.is_lt(),
            Self::Le => order.is_le(),
            Self::Gt => order.is_gt(),
            Self::Ge => order.is_ge(),
        }
    }

    /// Whether this is `==` or `!=`.
    pub fn is_equality(self) -> bool {
        matches!(self, Self::Eq | Self::Ne)
    }

    /// The operator as it is written.
    pub fn symbol(self) -> &'static str {
        self.spelling().0
    }

    /// The dunder method.
    pub fn method(self) -> &'static str {
        self.spelling().1
    }

    fn spelling(self) -> (&'static str, &'static str) {
        match self {
            Self::Eq => ("==", "__eq__"),
            Self::Ne => ("!=", "__ne__"),
            Self::Lt => ("<", "__lt__"),
            Self::Le => ("<=", "__le__"),
            Self::Gt => (">", "__gt__"),
            Self::Ge => (">=", "__ge__"),
        }
    }

    /// The comparison that means the same with the operands exchanged.
    pub fn swapped(self) -> Self {
        match self {
            Self::Eq | Self::Ne => self,
            Self::Lt => Self::Gt,
            Self::Le => Self::Ge,
            Self::Gt => Self::Lt,
            Self::Ge => Self::Le,
        }
    }
}

impl Value {
    /// `bool(self)`.
    #[inline]
    pub fn truthy(&self) -> Result<bool> {
        Ok(match self {
            Self::Bool(flag) => *flag,
            Self::None => false,
            Self::Int(int) => *int != 0,
            Self::Float(float) => *float != 0.0,
            Self::NotImplemented | Self::Ellipsis | Self::BigInt(_) => true,
            Self::Str(text) => !text.is_empty(),
            _ => return self.truthy_by_dunder(),
        })
    }

    /// `self op other`, which a class may answer with any value.
    pub fn compare(&self, op: CompareOp, other: &Value) -> Result<Value> {
        if let Some(order) = self.quick_order(other) {
            return Ok(op.holds(order).into());
        }
        let (left, right) = (self.class(), other.class());
        let mut attempts = [(self, op, other), (other, op.swapped(), self)];
        if left != right && right.is_subclass(&left) {
            attempts.reverse();
        }
        for (receiver, op, operand) in attempts {
            match receiver.call_special(op.method(), std::slice::from_ref(operand)) {
                None | Some(Ok(Self::NotImplemented)) => {}
                Some(answer) => return answer,
            }
        }
        if op.is_equality() {
            return Ok((self.is(other) == (op == CompareOp::Eq)).into());
        }
        Err(type_error(format!(
            "'{}' not supported between instances of '{}' and '{}'",
            op.symbol(),
            left.message_name(),
            right.message_name()
        )))
    }

    /// `bool(self op other)`.
    #[inline]
    pub fn test(&self, op: CompareOp, other: &Value) -> Result<bool> {
        if let (Self::Int(left), Self::Int(right)) = (self, other) {
            return Ok(op.holds(Some(left.cmp(right))));
        }
        self.compare(op, other)?.truthy()
    }

    /// `bool(self == other)`.
    pub fn equals(&self, other: &Value) -> Result<bool> {
        self.test(CompareOp::Eq, other)
    }

    /// `self is other or self == other`, which is how containers compare their items.
    pub fn same(&self, other: &Value) -> Result<bool> {
        self.quick_same(other)
            .map_or_else(|| self.equals(other), Ok)
    }

    /// [`same`](Self::same), when it can be told without running user code.
    #[inline]
    pub(crate) fn quick_same(&self, other: &Value) -> Option<bool> {
        match (self, other) {
            (Self::Str(a), Self::Str(b)) => Some(a == b),
            _ if self.is(other) => Some(true),
            (Self::Class(a), Self::Class(b)) => {
                (a.has_plain_metaclass() && b.has_plain_metaclass()).then_some(false)
            }
            _ => Some(self.quick_order(other)? == Some(Ordering::Equal)),
        }
    }

    /// The order of two exact numbers or two exact strings.
    #[inline]
    fn quick_order(&self, other: &Value) -> Option<Option<Ordering>> {
        match (self, other) {
            (Self::Int(a), Self::Int(b)) => Some(Some(a.cmp(b))),
            (Self::Str(a), Self::Str(b)) => Some(Some(a.cmp(b))),
            (Self::Instance(_), _) | (_, Self::Instance(_)) => None,
            _ => number::order(self, other),
        }
    }

    /// Sorts `items` stably by `key`, with `<` as `sorted` does.
    pub fn sort_by_key<T: Clone>(items: &mut [T], key: impl Fn(&T) -> &Value + Copy) -> Result<()> {
        // The standard sort may panic on an inconsistent order, and a script can supply one.
        if items.len() < 2 {
            return Ok(());
        }
        let middle = items.len() / 2;
        Self::sort_by_key(&mut items[..middle], key)?;
        Self::sort_by_key(&mut items[middle..], key)?;
        let left = items[..middle].to_vec();
        let (mut write, mut right) = (0, middle);
        for item in left {
            while right < items.len() && key(&items[right]).test(CompareOp::Lt, key(&item))? {
                items.swap(write, right);
                (write, right) = (write + 1, right + 1);
            }
            items[write] = item;
            write += 1;
        }
        run::charge(items.len() as u64)
    }

    fn truthy_by_dunder(&self) -> Result<bool> {
        if let Some(len) = self.builtin_len() {
            return Ok(len > 0);
        }
        match self.call_special("__bool__", &[]).transpose()? {
            Some(Self::Bool(flag)) => Ok(flag),
            Some(other) => Err(type_error(format!(
                "__bool__ should return bool, returned {}",
                other.type_name()
            ))),
            None if self.class().lookup("__len__").is_some() => Ok(self.length()? > 0),
            None => Ok(true),
        }
    }
}
