//! The small classes of `pydantic_core` that carry values in and out of validation.

mod args_kwargs;
mod some;
mod validation_info;

pub use args_kwargs::{ARGS_KWARGS, ArgsKwargs};
pub use some::{SOME, some};
pub use validation_info::{VALIDATION_INFO, ValidationInfo};
