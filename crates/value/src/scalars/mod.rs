//! The values of `datetime`, `decimal` and `uuid`.
//!
//! Each is a plain Rust struct that is also an [`Object`](crate::Object): `Value::from(date)`
//! wraps one, and `value.downcast::<Date>()` finds it again, through subclasses too. A `datetime`
//! is a Python subclass of `date`, but downcasts to [`DateTime`] only.

pub mod decimal;
mod support;
mod temporal;
mod uuid;

pub use self::decimal::{DECIMAL, Decimal};
pub use self::support::{Ordered, comparisons, named_tuple_repr, tuple_item};
pub use self::temporal::*;
pub use self::uuid::{UUID, Uuid};
