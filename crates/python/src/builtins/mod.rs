//! The `builtins` module: its functions, and the names of the built-in classes.

mod aggregates;
mod iterators;
mod namespaces;
mod numbers;
mod objects;
mod print;

use modelpad_value::builtins::BUILTIN_TYPES;
use modelpad_value::exception::{BUILTIN_EXCEPTIONS, OS_ERROR};
use modelpad_value::{ClassDef, Dict, Export, Module, ModuleDef, Result, Str, Value, unsupported};

pub(crate) use self::iterators::{from_steps, iterate_all, passes};
pub(crate) use self::objects::only;
use crate::runtime;
use crate::stdlib::runtime::sys;

/// The global through which `eval` and `exec` can be given other built-ins.
const CUSTOM_BUILTINS: &str = "__builtins__";

pub(crate) static MODULE: ModuleDef = ModuleDef::new("builtins", objects::EXPORTS)
    .and(print::EXPORTS)
    .and(iterators::EXPORTS)
    .and(aggregates::EXPORTS)
    .and(numbers::EXPORTS)
    .and(namespaces::EXPORTS)
    .and(&[
        Export::value("None", || Ok(Value::None)),
        Export::value("True", || Ok(true.into())),
        Export::value("False", || Ok(false.into())),
        Export::value("Ellipsis", || Ok(Value::Ellipsis)),
        Export::value("NotImplemented", || Ok(Value::NotImplemented)),
        Export::value("__debug__", || Ok(true.into())),
        Export::class("EnvironmentError", &OS_ERROR),
        Export::class("IOError", &OS_ERROR),
        Export::function("exit", sys::exit),
        Export::function("quit", sys::exit),
        Export::function("open", |_| Err(unsupported("opening files"))),
        Export::function("input", |_| {
            Err(unsupported("reading from the keyboard with `input`"))
        }),
        Export::function("aiter", |_| Err(unsupported("asynchronous iteration"))),
        Export::function("anext", |_| Err(unsupported("asynchronous iteration"))),
        Export::unsupported("breakpoint"),
        Export::unsupported("help"),
        Export::unsupported("memoryview"),
    ]);

fn classes() -> impl Iterator<Item = &'static ClassDef> {
    BUILTIN_TYPES.iter().chain(BUILTIN_EXCEPTIONS).copied()
}

/// Every built-in name.
pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    let exports = MODULE.all_exports().map(|export| export.name);
    exports.chain(classes().map(|def| def.name))
}

/// The built-in that `name` means to code with these globals.
pub(crate) fn lookup(name: &Str, globals: &Dict) -> Result<Option<Value>> {
    let runtime = runtime::current();
    if runtime.has_custom_builtins.get()
        && let Some(Value::Dict(custom)) = globals.get_name(CUSTOM_BUILTINS)
    {
        return Ok(custom.get_name(name));
    }
    match standard(&runtime.builtins, name)? {
        None if name == CUSTOM_BUILTINS => as_module().map(Some),
        found => Ok(found),
    }
}

/// Each built-in is made when it is first asked for.
fn standard(module: &Module, name: &Str) -> Result<Option<Value>> {
    if let Some(value) = module.get(name)? {
        return Ok(Some(value));
    }
    let class = classes().find(|def| *name == def.name).map(Value::from);
    Ok(class.inspect(|class| module.globals().set_name(name, class)))
}

/// The module object, for a script that imports it.
pub(crate) fn as_module() -> Result<Value> {
    let runtime = runtime::current();
    for def in classes() {
        standard(&runtime.builtins, &Str::intern(def.name))?;
    }
    let module = Value::Object(runtime.builtins.clone());
    runtime.modules.set_name("builtins", &module);
    Ok(module)
}
