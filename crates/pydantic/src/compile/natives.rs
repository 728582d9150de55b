//! Rust closures as the Python functions that schemas hold.

use modelpad_engine::schema::{CoreSchema, FunctionSerSchema, SerSchema};
use modelpad_value::{Args, Dict, Result, Str, Value, run, type_error};

/// A function of one argument. Its name shows in the titles of validation errors.
pub(crate) fn unary(name: &'static str, body: impl Fn(&Value) -> Result<Value> + 'static) -> Value {
    Value::function(name, move |args| {
        let ([value], []) = args.unpack(name)?;
        body(value)
    })
}

/// A function of two arguments.
pub(crate) fn binary(
    name: &'static str,
    body: impl Fn(&Value, &Value) -> Result<Value> + 'static,
) -> Value {
    Value::function(name, move |args| {
        let ([first, second], []) = args.unpack(name)?;
        body(first, second)
    })
}

/// `functools.partial(function, **keywords)`, which error titles show in full.
pub(crate) fn partial(function: Value, keywords: &[(Str, Value)]) -> Result<Value> {
    run::import("functools", "partial")?.call(Args::new(&[function], keywords))
}

/// A function that takes its receiver first, to be set on a class.
pub(crate) fn method(qualname: &str, body: fn(&Value, Args) -> Result<Value>) -> Value {
    let name = qualname.to_owned();
    Value::function(qualname, move |args| match args.split_first() {
        Some((this, args)) => body(this, args),
        None => Err(type_error(format!(
            "{name}() missing 1 required positional argument: 'self'"
        ))),
    })
}

/// A validator that returns its input, unless `check` fails.
pub(crate) fn check(name: &'static str, check: impl Fn(&Value) -> Result<()> + 'static) -> Value {
    unary(name, move |value| check(value).map(|()| value.clone()))
}

/// Serializes as `schema` does, whatever schema it is attached to.
pub(crate) fn pass_through(schema: CoreSchema) -> SerSchema {
    SerSchema::FunctionWrap(delegation(schema))
}

/// The keys of [`pass_through`].
pub(super) fn delegation(schema: CoreSchema) -> FunctionSerSchema {
    FunctionSerSchema {
        function: binary("<lambda>", |value, handler| {
            handler.call(std::slice::from_ref(value))
        }),
        schema: Some(schema),
        ..FunctionSerSchema::default()
    }
}

/// A `(schema, handler)` function that always gives the same JSON Schema.
pub(crate) fn fixed_json_schema(entries: &[(&'static str, &'static str)]) -> Value {
    let entries = entries.to_vec();
    binary("<lambda>", move |_, _| {
        Ok(Dict::from_names(entries.iter().copied()).into())
    })
}
