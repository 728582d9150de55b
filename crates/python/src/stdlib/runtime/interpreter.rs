//! `_interpreter`: what the modules written in Python need from the interpreter.

use modelpad_value::{
    Args, Exception, Export, ModuleDef, Result, Str, Value, attribute_error, type_error,
    unsupported,
};

use crate::builtins::only;
use crate::objects::{awaited, entries_from};
use crate::{import, report};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "_interpreter",
    &[
        Export::function("unsupported", |args| {
            Ok(unsupported(only(args, "unsupported")?.str()?).into())
        }),
        Export::function("refuse_others", |args| {
            Ok(refusing_getattr(only(args, "refuse_others")?.str()?))
        }),
        Export::function("format_exception", |args| {
            Ok(report::format_exception(&exception(args)?).into())
        }),
        Export::function("format_exception_only", |args| {
            Ok(report::format_exception_only(&exception(args)?).into())
        }),
        Export::function("traceback_frames", traceback_frames),
        Export::function("import_module", import_module),
        Export::function("module_exists", |args| {
            Ok(import::exists(only(args, "find_spec")?.expect_str()?).into())
        }),
        Export::function("awaited", awaited),
    ],
);

/// A module `__getattr__` that refuses, by name, each public name that the module lacks.
pub(super) fn refusing_getattr(module: Str) -> Value {
    Value::function("__getattr__", move |args| {
        let name = only(args, "__getattr__")?.str()?;
        Err(if name.starts_with('_') {
            attribute_error(format!("module '{module}' has no attribute '{name}'"))
        } else {
            unsupported(format!("`{module}.{name}`"))
        })
    })
}

fn exception(args: Args) -> Result<Exception> {
    let value = only(args, "format_exception")?;
    Exception::from_value(value).ok_or_else(|| {
        type_error(format!(
            "Exception expected for value, {} found",
            value.type_name()
        ))
    })
}

/// For each frame of a traceback: its file, line number, name and source line, and its text in a report.
fn traceback_frames(args: Args) -> Result<Value> {
    let entries = entries_from(only(args, "traceback_frames")?);
    Ok(Value::list(entries.iter().map(|entry| {
        let (source, line) = (&entry.location.source, entry.location.line());
        Value::tuple::<Value>([
            source.name().into(),
            line.into(),
            entry.frame.name().into(),
            source.line(line).map(str::trim).into(),
            report::format_entries(std::slice::from_ref(entry)).into(),
        ])
    })))
}

fn import_module(args: Args) -> Result<Value> {
    let ([name], [package]) = args.bind("import_module", ["name"], ["package"])?;
    let name = name.expect_str()?;
    if !name.starts_with('.') {
        return import::import_module(name);
    }
    match package.and_then(Value::as_str).map(Str::as_str) {
        Some(package) => import::import_module(&import::absolute_name(name, package)?),
        None => Err(type_error(format!(
            "the 'package' argument is required to perform a relative import for '{name}'"
        ))),
    }
}
