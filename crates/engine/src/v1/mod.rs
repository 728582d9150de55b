//! Pydantic 1's reading of a core schema: its coercions, its order of work and its errors.
//!
//! The schema, the tree of validators and the trace are those of Pydantic 2; only the logic of each
//! node differs. What Pydantic 2 has no key for, such as `unique_items`, is an extra key of the node.

mod build;
mod catalogue;
pub mod coerce;
mod collections;
mod faults;
mod field;
mod hook;
mod model;
mod report;
mod rules;
mod scalar;
mod steps;
pub mod temporal;
mod unions;
mod wrappers;

pub use catalogue::Fault;
pub use faults::{
    CONFIG_ERROR, ERROR_MIXIN, PYDANTIC_TYPE_ERROR, PYDANTIC_VALUE_ERROR, is_rejection,
};
pub use field::{FieldValidator, copy_default};
pub use hook::{Hook, Wants};
pub use model::{ModelValidator, Validated};
pub use report::{
    ERROR_WRAPPER, VALIDATION_ERROR, display_errors, error_wrapper, flatten_errors,
    validation_error,
};
pub use scalar::Scalar;
pub use unions::Discriminator;
