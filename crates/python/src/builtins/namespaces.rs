//! Built-in functions that look into namespaces or run code in them.

use modelpad_value::{
    Args, Dict, Export, Result, Str, Value, runtime_error, type_error, unsupported, value_error,
};

use crate::eval::{self, DYNAMIC_NAME};
use crate::objects::CodeObject;
use crate::vm::{self, Frame};
use crate::{import, runtime};

pub(super) static EXPORTS: &[Export] = &[
    Export::function("globals", |args| {
        let ([], []) = args.unpack("globals")?;
        Ok(calling_frame()?.globals().clone().into())
    }),
    Export::function("locals", |args| {
        let ([], []) = args.unpack("locals")?;
        Ok(calling_frame()?.locals())
    }),
    Export::function("vars", vars),
    Export::function("dir", dir),
    Export::function("eval", |args| evaluate(args, "eval")),
    Export::function("exec", |args| evaluate(args, "exec").map(|_| Value::None)),
    Export::function("compile", compile),
    Export::function("__import__", import),
];

fn calling_frame() -> Result<Frame> {
    vm::caller(0).ok_or_else(|| runtime_error("no Python code is running"))
}

fn vars(args: Args) -> Result<Value> {
    match args.unpack("vars")? {
        ([], [None]) => Ok(calling_frame()?.locals()),
        ([], [Some(object)]) => object
            .attr_opt("__dict__")?
            .ok_or_else(|| type_error("vars() argument must have __dict__ attribute")),
    }
}

fn dir(args: Args) -> Result<Value> {
    if let ([], [Some(object)]) = args.unpack("dir")? {
        return Ok(Value::list(object.dir()?));
    }
    let mut names = calling_frame()?.locals().to_vec()?;
    Value::sort_by_key(&mut names, |name| name)?;
    Ok(Value::list(names))
}

/// `eval` or `exec`, as `mode` says.
fn evaluate(args: Args, mode: &str) -> Result<Value> {
    let ([source], [globals, locals]) = args.bind(mode, ["source"], ["globals", "locals"])?;
    let mut locals = locals.and_then(Value::non_none).cloned();
    if locals
        .as_ref()
        .is_some_and(|locals| locals.class().lookup("__getitem__").is_none())
    {
        return Err(type_error("locals must be a mapping"));
    }
    let globals = match globals.and_then(Value::non_none) {
        Some(given) => checked_globals(given, mode)?,
        None => {
            let frame = calling_frame()?;
            locals = locals.or_else(|| Some(frame.locals()));
            frame.globals().clone()
        }
    };
    if globals.has_name(super::CUSTOM_BUILTINS) {
        runtime::current().has_custom_builtins.set(true);
    }
    match source.downcast::<CodeObject>() {
        Some(code) => code.run(&globals, locals.as_ref()),
        None => compile_text(&source_text(source, mode)?, DYNAMIC_NAME, mode)?
            .run(&globals, locals.as_ref()),
    }
}

fn checked_globals(given: &Value, function: &str) -> Result<Dict> {
    given.as_dict().cloned().ok_or_else(|| match function {
        "exec" => type_error(format!(
            "exec() globals must be a dict, not {}",
            given.type_name()
        )),
        _ => type_error("globals must be a dict"),
    })
}

fn source_text(source: &Value, function: &str) -> Result<Str> {
    match source.as_str() {
        Some(text) => Ok(text.clone()),
        None if source.as_bytes_like().is_some() => source.call_method("decode", &[])?.str(),
        None => Err(type_error(format!(
            "{function}() arg 1 must be a string, bytes or code object"
        ))),
    }
}

fn compile_text(text: &str, name: &str, mode: &str) -> Result<CodeObject> {
    match mode {
        "eval" => eval::compile_expression(text, name).map(CodeObject::Single),
        "exec" => eval::compile_statements(text, name).map(CodeObject::of_program),
        "single" => Err(unsupported("compiling in 'single' mode")),
        _ => Err(value_error(
            "compile() mode must be 'exec', 'eval' or 'single'",
        )),
    }
}

fn compile(args: Args) -> Result<Value> {
    let ([source, name, mode], [flags, _dont_inherit, optimize]) = args.bind(
        "compile",
        ["source", "filename", "mode"],
        ["flags", "dont_inherit", "optimize"],
    )?;
    if flags.map_or(Ok(0), Value::to_i64)? != 0 || optimize.map_or(Ok(0), Value::to_i64)? > 0 {
        return Err(unsupported(
            "the `flags` and `optimize` arguments of `compile`",
        ));
    }
    let code = compile_text(
        &source_text(source, "compile")?,
        &name.str()?,
        mode.expect_str()?,
    )?;
    Ok(Value::object(code))
}

fn import(args: Args) -> Result<Value> {
    let ([name], [globals, _locals, wanted, level]) = args.bind(
        "__import__",
        ["name"],
        ["globals", "locals", "fromlist", "level"],
    )?;
    let name = name.expect_str()?;
    let level = level.map_or(Ok(0), Value::to_i64)?.clamp(0, 100) as usize;
    let globals = globals
        .and_then(Value::as_dict)
        .cloned()
        .unwrap_or_default();
    let module = import::import_in(&(".".repeat(level) + name), &globals)?;
    match name.split_once('.') {
        Some((top, _)) if level == 0 && !wanted.map_or(Ok(false), Value::truthy)? => {
            import::import_module(top)
        }
        _ => Ok(module),
    }
}
