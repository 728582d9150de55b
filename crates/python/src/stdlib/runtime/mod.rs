//! Modules about the running program: `sys`, `warnings`, `functools`, `collections` and the like.
//!
//! What models commonly use is native. The rest is Python, in the `python` folder.

pub mod collections;
pub mod copy;
pub mod functools;
mod interpreter;
mod itertools;
mod operator;
pub(crate) mod sys;
pub mod warnings;

use modelpad_value::{Export, ModuleDef};

pub(crate) static MODULES: &[&ModuleDef] = &[
    &sys::MODULE,
    &warnings::MODULE,
    &functools::MODULE,
    &collections::MODULE,
    &itertools::MODULE,
    &operator::MODULE,
    &copy::MODULE,
    &copy::COPYREG,
    &interpreter::MODULE,
    &ModuleDef::new(
        "importlib",
        &[
            Export::from("_interpreter", "import_module"),
            Export::unsupported("reload"),
        ],
    ),
    &in_python("__future__", include_str!("python/future.py")),
    &in_python("_collections", include_str!("python/_collections.py")),
    &in_python("_deprecation", include_str!("python/_deprecation.py")),
    &in_python("_dispatch", include_str!("python/_dispatch.py")),
    &in_python("_sys_info", include_str!("python/_sys_info.py")),
    &in_python("contextlib", include_str!("python/contextlib.py")),
    &in_python("pprint", include_str!("python/pprint.py")),
];

const fn in_python(name: &'static str, source: &'static str) -> ModuleDef {
    ModuleDef::new(name, &[]).source(source)
}
