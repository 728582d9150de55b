//! `decimal.Decimal` and its contexts, after the General Decimal Arithmetic specification.

mod arithmetic;
mod class;
mod context;
mod context_class;
mod convert;
mod format;
mod methods;
mod number;
mod powers;
mod signals;
mod text;

pub use class::DECIMAL;
pub use context::{MAX_EXPONENT, MIN_TINY_EXPONENT, Rounding};
pub use context_class::{CONTEXT, Preset, get_context, local_context, set_context};
pub use number::{Decimal, Kind, MAX_DIGITS};
pub use signals::{
    CLAMPED, CONVERSION_SYNTAX, DECIMAL_EXCEPTION, DIVISION_BY_ZERO, DIVISION_IMPOSSIBLE,
    DIVISION_UNDEFINED, FLOAT_OPERATION, INEXACT, INVALID_CONTEXT, INVALID_OPERATION, OVERFLOW,
    ROUNDED, SUBNORMAL, UNDERFLOW,
};
