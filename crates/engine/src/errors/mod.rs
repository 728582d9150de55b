//! What goes wrong: the catalogue of error types, `ValidationError`, and the exceptions that
//! validator functions raise.

mod catalogue;
mod exceptions;
mod failure;
mod kind;
mod line_error;
mod validation_error;

pub use catalogue::ErrorType;
pub(crate) use exceptions::build_error;
pub use exceptions::{
    PYDANTIC_CUSTOM_ERROR, PYDANTIC_KNOWN_ERROR, PYDANTIC_OMIT, PYDANTIC_USE_DEFAULT, SCHEMA_ERROR,
    custom_error, known_error, schema_error,
};
pub(crate) use failure::{Checked, Failure, attempt, describe};
pub use kind::{ErrorKind, list_all_errors};
pub(crate) use line_error::short_repr;
pub use line_error::{ErrorParts, LineError, format_location};
pub use validation_error::{VALIDATION_ERROR, ValidationError};
