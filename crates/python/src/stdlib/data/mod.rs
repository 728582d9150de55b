//! Modules that hold data: `datetime`, `decimal`, `json`, `re` and the like.

pub(crate) static MODULES: &[&modelpad_value::ModuleDef] = &[];
