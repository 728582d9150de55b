//! Validators of single values.

mod bounds;
mod checks;
mod choices;
mod decimal;
mod duration;
mod moments;
mod numbers;
mod rare_numbers;
mod text;
mod url;
mod uuid;

pub(super) use self::checks::{Anything, Callable, IsInstance, IsSubclass, Singleton};
pub(super) use self::choices::{Enum, Literal, ValueTable};
pub(super) use self::decimal::Decimal;
pub(super) use self::duration::TimeDelta;
pub(super) use self::moments::{Date, DateTime, Time};
pub(super) use self::numbers::{Bool, Float, Int};
pub(super) use self::rare_numbers::{Complex, Fraction};
pub(super) use self::text::{Bytes, Text};
pub(super) use self::url::Url;
pub(super) use self::uuid::Uuid;
