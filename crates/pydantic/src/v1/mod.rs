//! Pydantic 1: `import pydantic` under `--pydantic 1`, and `pydantic.v1` under Pydantic 2.
//!
//! A class body becomes `ModelField`s, which scripts can read and change. On first use these
//! compile to a core schema, which the engine runs with Pydantic 1's coercions and errors.

mod arguments;
mod compile;
mod config;
mod dataclasses;
mod describe;
mod encoder;
mod field;
mod field_info;
mod generics;
mod getter_dict;
mod hints;
mod json_schema;
mod model;
mod modules;
mod settings;
mod support;
mod tools;
mod types;
mod utils;
mod validators;

pub(crate) use modules::MODULES;
