//! Reading the arguments of `pydantic_core`, with the `TypeError`s that it words its own way.

use modelpad_value::{
    Class, Dict, Exception, List, Result, Str, Tuple, Value, overflow_error, type_error,
};

fn not_an_instance(value: &Value, class: &str) -> Exception {
    type_error(match value {
        Value::None => format!("'None' is not an instance of '{class}'"),
        _ => format!(
            "'{}' object is not an instance of '{class}'",
            value.class().qualname()
        ),
    })
}

/// A `dict`.
pub fn dict(value: &Value) -> Result<Dict> {
    value
        .as_dict()
        .cloned()
        .ok_or_else(|| not_an_instance(value, "dict"))
}

/// A `list`.
pub fn list(value: &Value) -> Result<List> {
    value
        .as_list()
        .cloned()
        .ok_or_else(|| not_an_instance(value, "list"))
}

/// A `tuple`.
pub fn tuple(value: &Value) -> Result<Tuple> {
    value
        .as_tuple()
        .cloned()
        .ok_or_else(|| not_an_instance(value, "tuple"))
}

/// A `str`.
pub fn str(value: &Value) -> Result<Str> {
    value
        .as_str()
        .cloned()
        .ok_or_else(|| not_an_instance(value, "str"))
}

/// A `bool`, and nothing that is merely truthy.
pub fn bool(value: &Value) -> Result<bool> {
    value
        .as_bool()
        .ok_or_else(|| not_an_instance(value, "bool"))
}

/// An integer that is not negative.
pub fn count(value: &Value) -> Result<usize> {
    usize::try_from(value.to_i64()?)
        .map_err(|_| overflow_error("can't convert negative int to unsigned"))
}

/// An integer that fits `T`.
pub fn int<T: TryFrom<i64>>(value: &Value) -> Result<T> {
    T::try_from(value.to_i64()?)
        .map_err(|_| overflow_error("out of range integral type conversion attempted"))
}

/// An argument that may be left out or be `None`.
pub fn optional<T>(
    argument: Option<&Value>,
    read: impl FnOnce(&Value) -> Result<T>,
) -> Result<Option<T>> {
    argument.and_then(Value::non_none).map(read).transpose()
}

/// A `bool` argument with a default.
pub fn flag(argument: Option<&Value>, default: bool) -> Result<bool> {
    argument.map_or(Ok(default), bool)
}

/// A class.
pub fn class(value: &Value) -> Result<Class> {
    value
        .as_class()
        .cloned()
        .ok_or_else(|| not_an_instance(value, "type"))
}
