//! What `Annotated` metadata and `Field` do to a schema.

mod checks;
mod constraints;
pub(super) mod discriminated;
pub(super) mod field_info;
pub(super) mod layers;
pub(crate) mod markers;
pub(super) mod validators;
