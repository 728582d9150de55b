//! `format()`, `str.format` and the `%` operator.

mod numbers;
mod percent;
mod spec;
mod template;

pub use numbers::format_float;
pub(crate) use numbers::format_int;
pub(crate) use percent::{Flavour, interpolate};
pub use spec::{Align, FormatSpec, Sign};
pub use template::format_template;
