//! `import`: built-in modules first, then `.py` files in the script's folder.

mod folder;

use std::cell::RefCell;

use modelpad_value::exception::{IMPORT_ERROR, MODULE_NOT_FOUND_ERROR};
use modelpad_value::{
    Dict, Exception, Module, ModuleDef, Result, Str, Value, run, unsupported, value_error,
};
use rustc_hash::FxHashMap;

use crate::program::Program;
use crate::runtime::{self, Runtime};
use crate::source::{Origin, Source};
use crate::{builtins, stdlib, vm};

/// Finds a built-in module by its dotted name. The module's own name may differ, as an alias's does.
pub type ModuleLookup = fn(&str) -> Option<&'static ModuleDef>;

/// The top-level modules of CPython's standard library, separated by white space.
pub(crate) const STANDARD_NAMES: &str = include_str!("standard_names.txt");

/// The submodules of those standard packages that are built in here, separated by white space.
const STANDARD_SUBMODULES: &str = include_str!("standard_submodules.txt");

thread_local! {
    /// Built-in modules written in Python are compiled once for all the runs on a thread.
    static COMPILED: RefCell<FxHashMap<&'static str, Program>> = RefCell::default();
}

/// The standard-library modules that scripts can import.
pub fn stdlib_modules() -> impl Iterator<Item = &'static ModuleDef> {
    stdlib::modules().filter(|def| !def.name.starts_with('_') || def.name == "__future__")
}

/// `sys.modules.get(name)`.
pub fn loaded_module(name: &str) -> Option<Value> {
    runtime::current().modules.get_name(name)
}

/// `importlib.import_module(name)`, for an absolute name.
pub fn import_module(name: &str) -> Result<Value> {
    let runtime = runtime::current();
    match runtime.modules.get_name(name) {
        Some(Value::None) => {
            return Err(not_found(
                format!("import of {name} halted; None in sys.modules"),
                name,
            ));
        }
        Some(module) => return Ok(module),
        None if name.is_empty() => return Err(value_error("Empty module name")),
        None => {}
    }
    let _depth = run::descend()?;
    let Some((parent_name, child)) = name.rsplit_once('.') else {
        return load(&runtime, name, None);
    };
    let parent = import_module(parent_name)?;
    if let Some(imported_by_parent) = runtime.modules.get_name(name) {
        return Ok(imported_by_parent);
    }
    let module = load(&runtime, name, Some(&parent))?;
    parent.set_attr(child, &module)?;
    Ok(module)
}

fn load(runtime: &Runtime, name: &str, parent: Option<&Value>) -> Result<Value> {
    let standard = || stdlib::modules().find(|def| def.name == name);
    if let Some(def) = (runtime.options.modules)(name).or_else(standard) {
        let module = load_builtin(runtime, def)?;
        runtime.modules.set_name(name, &module);
        return Ok(module);
    }
    if name == "builtins" {
        return builtins::as_module();
    }
    let parent = parent.and_then(Value::downcast::<Module>);
    let in_builtin = parent.is_some_and(|parent| parent.def().is_some());
    if let Some(plain) = parent.filter(|parent| !is_package(parent)) {
        let message = format!(
            "No module named '{name}'; '{}' is not a package",
            plain.name()
        );
        return Err(not_found(message, name));
    }
    if !in_builtin && let Some(module) = folder::load(runtime, name)? {
        return Ok(module);
    }
    if is_standard(name) {
        return Err(unsupported(format!("the `{name}` module")));
    }
    let error = not_found(format!("No module named '{name}'"), name);
    if parent.is_none() {
        error.add_note(
            "modelpad has no third-party packages. It can import Pydantic, part of the standard \
             library, and .py files in the script's folder.",
        );
    }
    Err(error)
}

fn is_standard(name: &str) -> bool {
    [STANDARD_NAMES, STANDARD_SUBMODULES]
        .into_iter()
        .flat_map(str::split_whitespace)
        .any(|known| known == name)
}

fn is_package(module: &Module) -> bool {
    let Some(def) = module.def() else {
        return module.globals().has_name("__path__");
    };
    let is_child = |known: &str| {
        known
            .rsplit_once('.')
            .is_some_and(|(parent, _)| parent == def.name)
    };
    !is_standard(def.name) || STANDARD_SUBMODULES.split_whitespace().any(is_child)
}

/// Whether Python would find a module called `name`, be it supported here or not.
pub(crate) fn exists(name: &str) -> bool {
    let runtime = runtime::current();
    is_standard(name)
        || (runtime.options.modules)(name).is_some()
        || stdlib_modules().any(|def| def.name == name)
        || folder::has_module(&runtime, name)
}

fn not_found(message: String, name: &str) -> Exception {
    MODULE_NOT_FOUND_ERROR
        .error(message)
        .with_slot("name", name)
}

fn load_builtin(runtime: &Runtime, def: &'static ModuleDef) -> Result<Value> {
    if let Some(under_own_name) = runtime.modules.get_name(def.name) {
        return Ok(under_own_name);
    }
    initialize(
        runtime,
        def.name,
        Module::from_def(def),
        |module| match def.source {
            Some(text) => execute(&compile_builtin(def.name, text)?, module.full_namespace()?),
            None => Ok(()),
        },
    )
}

fn compile_builtin(name: &'static str, text: &str) -> Result<Program> {
    if let Some(program) = COMPILED.with_borrow(|compiled| compiled.get(name).cloned()) {
        return Ok(program);
    }
    let program = Program::from_source(&Source::new(format!("<{name}>"), text, Origin::Library))?;
    COMPILED.with_borrow_mut(|compiled| compiled.insert(name, program.clone()));
    Ok(program)
}

fn execute(program: &Program, globals: &Dict) -> Result<()> {
    globals.set_name("__doc__", program.doc.clone());
    vm::run_program(program, globals, None)
}

/// Lists the module in `sys.modules` while `fill` runs, so that circular imports find it.
fn initialize(
    runtime: &Runtime,
    name: &str,
    module: Module,
    fill: impl FnOnce(&Module) -> Result<()>,
) -> Result<Value> {
    let module = Value::object(module);
    runtime.modules.set_name(name, &module);
    if let Err(error) = fill(module.expect()?) {
        runtime.modules.remove_name(name);
        return Err(error);
    }
    Ok(runtime.modules.get_name(name).unwrap_or(module))
}

/// Imports `name`, which may start with dots, for the module that has these globals.
pub(crate) fn import_in(name: &str, globals: &Dict) -> Result<Value> {
    if !name.starts_with('.') {
        return import_module(name);
    }
    let package = globals.get_name("__package__").unwrap_or_default();
    import_module(&absolute_name(
        name,
        package.as_str().map_or("", Str::as_str),
    )?)
}

pub(crate) fn absolute_name(relative: &str, package: &str) -> Result<String> {
    if package.is_empty() {
        return Err(IMPORT_ERROR.error("attempted relative import with no known parent package"));
    }
    let rest = relative.trim_start_matches('.');
    let level = relative.len() - rest.len();
    match package.rsplitn(level, '.').nth(level - 1) {
        None => Err(IMPORT_ERROR.error("attempted relative import beyond top-level package")),
        Some(base) if rest.is_empty() => Ok(base.to_owned()),
        Some(base) => Ok(format!("{base}.{rest}")),
    }
}

/// `from module import name`.
pub(crate) fn import_from(module: &Value, name: &Str) -> Result<Value> {
    let native = module.downcast::<Module>();
    if let Some(value) = native.map(|native| native.get(name)).transpose()?.flatten() {
        return Ok(value);
    }
    let module_name = module.attr("__name__")?.str()?;
    let child = format!("{module_name}.{name}");
    let runtime = runtime::current();
    let is_submodule = runtime.modules.has_name(&child)
        || (runtime.options.modules)(&child).is_some()
        || stdlib::modules().any(|def| def.name == child);
    if !is_submodule && let Some(value) = module.attr_opt(name)? {
        return Ok(value);
    }
    if is_submodule || is_standard(&child) || folder::has_module(&runtime, &child) {
        return import_module(&child);
    }
    let file = native.and_then(|native| native.globals().get_name("__file__"));
    let place = file.map_or(Ok("unknown location".into()), |file| file.str())?;
    let error = IMPORT_ERROR.error(format!(
        "cannot import name '{name}' from '{module_name}' ({place})"
    ));
    Err(error
        .with_slot("name", module_name)
        .with_slot("name_from", name))
}

/// `from module import *`.
pub(crate) fn import_all(module: &Value, namespace: &Value) -> Result<()> {
    let names = match module.attr_opt("__all__")? {
        Some(listed) => listed.to_vec()?,
        None => {
            let is_public = |name: &Value| name.as_str().is_some_and(|name| !name.starts_with('_'));
            module
                .attr("__dict__")?
                .expect_dict()?
                .keys()
                .filter(is_public)
                .collect()
        }
    };
    let def = module.downcast::<Module>().and_then(Module::def);
    let exports = || def.into_iter().flat_map(ModuleDef::all_exports);
    for name in names {
        let text = name.expect_str()?;
        if !exports().any(|export| *text == export.name && !export.is_supported()) {
            namespace.set_item(name.clone(), import_from(module, text)?)?;
        }
    }
    Ok(())
}
