//! Modules about the running program: `sys`, `warnings`, `functools`, `collections` and the like.
//!
//! What models commonly use is native. The rest is Python, in the `python` folder.

mod ast;
pub mod collections;
pub mod copy;
pub mod functools;
mod interpreter;
mod itertools;
mod operator;
mod pickle;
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
    &pickle::MODULE,
    &interpreter::MODULE,
    &ast::MODULE,
    &ModuleDef::new(
        "importlib",
        &[
            Export::from("_interpreter", "import_module"),
            Export::module("metadata", "importlib.metadata"),
            Export::module("util", "importlib.util"),
            Export::unsupported("invalidate_caches"),
            Export::unsupported("reload"),
        ],
    ),
    &in_python("__future__", include_str!("python/future.py")),
    &in_python("_awaiting", include_str!("python/_awaiting.py")),
    &in_python("_collections", include_str!("python/_collections.py")),
    &in_python("_deprecation", include_str!("python/_deprecation.py")),
    &in_python("_dispatch", include_str!("python/_dispatch.py")),
    &in_python("_sys_info", include_str!("python/_sys_info.py")),
    &in_python("_assertions", include_str!("python/_assertions.py")),
    &in_python("asyncio", include_str!("python/asyncio.py")),
    &in_python("bisect", include_str!("python/bisect.py")),
    &in_python("contextlib", include_str!("python/contextlib.py")),
    &in_python("contextvars", include_str!("python/contextvars.py")),
    &in_python("gc", include_str!("python/gc.py")),
    &in_python("heapq", include_str!("python/heapq.py")),
    &in_python(
        "importlib.metadata",
        include_str!("python/importlib_metadata.py"),
    ),
    &in_python("importlib.util", include_str!("python/importlib_util.py")),
    &in_python("io", include_str!("python/io.py")),
    &in_python("keyword", include_str!("python/keyword.py")),
    &in_python("logging", include_str!("python/logging.py")),
    &in_python("os", include_str!("python/os.py")),
    &in_python("os.path", include_str!("python/os_path.py")),
    &in_python("platform", include_str!("python/platform.py")),
    &in_python("pprint", include_str!("python/pprint.py")),
    &in_python("textwrap", include_str!("python/textwrap.py")),
    &in_python("threading", include_str!("python/threading.py")),
    &in_python("traceback", include_str!("python/traceback.py")),
    &in_python("unittest", include_str!("python/unittest.py")),
    &in_python("unittest.mock", include_str!("python/mock.py")),
    &in_python("weakref", include_str!("python/weakref.py")),
];

const fn in_python(name: &'static str, source: &'static str) -> ModuleDef {
    ModuleDef::new(name, &[]).source(source)
}
