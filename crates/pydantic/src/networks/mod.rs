//! The `pydantic.networks` module.

use modelpad_value::ModuleDef;

pub(crate) static MODULES: &[&ModuleDef] = &[];
