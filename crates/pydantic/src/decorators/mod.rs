//! The decorators for validators and serializers, and collecting them from a class.

mod collect;
mod functions;
pub(crate) mod legacy;
mod marked;
mod role;
pub(crate) mod shape;
mod view;

use modelpad_value::{Result, Value};

pub(crate) use collect::{Decorator, Decorators, lineage};
pub(crate) use functions::{field_serializer, field_validator, model_serializer, model_validator};
pub(crate) use marked::{DESCRIPTOR_PROXY, Marked};
pub(crate) use role::{
    FieldSerializer, FieldValidator, LegacyValidator, Role, Serializer, SerializerMode, Targets,
    ValidatorMode,
};

/// A one-argument decorator as a Python function.
fn decorator(decorate: impl Fn(&Value) -> Result<Value> + 'static) -> Value {
    Value::function("dec", move |args| {
        let ([function], []) = args.bind("dec", ["f"], [])?;
        decorate(function)
    })
}

/// Serves a decorator that is used both bare, with `function` given, and with arguments.
pub(crate) fn decorate_now_or_later(
    function: Option<&Value>,
    decorate: impl Fn(&Value) -> Result<Value> + 'static,
) -> Result<Value> {
    match function.and_then(Value::non_none) {
        Some(function) => decorate(function),
        None => Ok(decorator(decorate)),
    }
}
