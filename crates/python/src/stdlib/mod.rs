//! The standard-library modules that scripts can import.

mod data;
mod runtime;
pub mod types;
