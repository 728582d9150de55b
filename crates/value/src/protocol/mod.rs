//! Python's operations on any value: a fast path for built-ins, then the dunder methods.

mod attribute;
mod call;
mod compare;
pub mod hash;
mod iter;
mod numeric;
mod operators;
mod subscript;
mod text;

pub use compare::CompareOp;
pub use iter::Iter;
pub use operators::{BinaryOp, UnaryOp};
pub use text::guard_repr;
