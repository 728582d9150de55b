//! The standard-library modules that scripts can import.

mod data;
pub mod runtime;
pub mod types;

use modelpad_value::ModuleDef;

pub(crate) fn modules() -> impl Iterator<Item = &'static ModuleDef> {
    [types::MODULES, runtime::MODULES, data::MODULES]
        .into_iter()
        .flatten()
        .copied()
}
