//! The validators that a core schema is built into: one [`Node`] for each node of the schema.

mod build;
mod collections;
mod node;
mod scalars;
mod structures;
mod wrappers;

pub(crate) use build::{Builder, Dependencies};
pub(crate) use node::{Assignment, Naming, Node, Validate};
pub use wrappers::RECURSION_LIMIT;
