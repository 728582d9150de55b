//! `pydantic.deprecated`: the parts of Pydantic 1 that still work under Pydantic 2, with warnings.

mod config;
mod json;
pub(crate) mod methods;
mod parse;
mod partial_copy;
mod tools;

use modelpad_value::ModuleDef;

use crate::decorators::legacy;

pub(crate) static MODULES: &[&ModuleDef] = &[
    &ModuleDef::new("pydantic.deprecated", &[]),
    &legacy::MODULE,
    &config::MODULE,
    &json::MODULE,
    &parse::MODULE,
    &tools::MODULE,
];
