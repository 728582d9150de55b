//! Pydantic 1.

use modelpad_value::ModuleDef;

pub(crate) static MODULES: &[&ModuleDef] = &[];
