//! Validators that hand their input on to others.

mod custom_error;
mod default;
mod definitions;
mod functions;
mod handler;
mod simple;
mod tagged_union;
mod union;

pub(super) use custom_error::CustomError;
pub(super) use default::WithDefault;
pub use definitions::RECURSION_LIMIT;
pub(super) use definitions::{Definitions, Reference, build_definitions};
pub(super) use functions::{FunctionMode, PlainFunction, function_name, note_call};
pub(super) use simple::{Chain, Json, JsonOrPython, LaxOrStrict, MissingSentinel, Nullable};
pub(super) use tagged_union::TaggedUnion;
pub(super) use union::Union;
