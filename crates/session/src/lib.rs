//! Runs a document and reports what each step did.
//!
//! This crate is the front ends' only door: text goes in, and plain data comes out, with text
//! marked by role and not by colour.

pub mod commands;
pub mod compare;
pub mod config_edit;
pub mod data;
pub mod document;
pub mod explain;
pub mod export;
#[cfg(test)]
mod fuzz;
pub mod lessons;
pub mod report;
pub mod runner;
pub mod script;
pub mod store;
mod syntax;

pub use modelpad_pydantic::{ConfigOption, OptionKind, Version};
