//! What Pydantic asks of the running interpreter.

use modelpad_python::stdlib::runtime::copy;
use modelpad_python::types::inspect::clean_doc;
use modelpad_python::{Frame, caller, class_statement, eval_in, import_module};
use modelpad_value::{Class, Dict, Result, Str, Value};

/// The frame of the script that called into Pydantic, `depth` calls out from the innermost.
pub(crate) fn calling_frame(depth: usize) -> Option<Frame> {
    let frame = caller(depth)?;
    // `class Box[T]` runs in a scope of its own, which is not the one that the script means.
    if frame.name().starts_with("<generic parameters of") {
        return caller(depth + 1);
    }
    Some(frame)
}

/// A copy of the locals of the calling function or class body. `None` at the top of a module.
pub(crate) fn caller_locals() -> Option<Dict> {
    let frame = calling_frame(0).filter(|frame| !frame.is_module_level())?;
    Some(frame.locals_snapshot())
}

/// The string below the annotation of attribute `name` in the body of `class`.
pub(crate) fn attribute_docstring(class: &Class, name: &str) -> Option<Str> {
    let statement = class_statement(class)?;
    let (_, doc) = statement
        .attribute_docs()
        .iter()
        .rfind(|entry| entry.0 == name)?;
    Some(clean_doc(doc).into())
}

/// A type alias of Pydantic's, from source that may use the names of `typing`.
pub(crate) fn type_alias(source: &str) -> Result<Value> {
    eval_in(
        source,
        &Dict::new(),
        Some(&import_module("typing")?.attr("__dict__")?),
    )
}

/// `copy.copy(value)`.
pub(crate) fn shallow_copy(value: &Value) -> Result<Value> {
    Ok(match value {
        Value::None => Value::None,
        Value::Dict(dict) => dict.copy().into(),
        Value::Set(set) => set.copy().into(),
        _ => copy::copy(value)?,
    })
}

/// `copy.deepcopy(value, memo)`, where `memo` may be `None`.
pub(crate) fn deep_copy(value: &Value, memo: &Value) -> Result<Value> {
    copy::deepcopy(value, memo.as_dict())
}
