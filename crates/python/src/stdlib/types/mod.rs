//! Modules that describe types: `typing`, `enum`, `dataclasses` and the like.

pub(crate) static MODULES: &[&modelpad_value::ModuleDef] = &[];
