//! Producing a default value outside validation.

use modelpad_engine::sentinels::{is_missing, is_undefined, undefined};
use modelpad_value::{Args, Result, Value, value_error};

use crate::arguments::flag;
use crate::decorators::shape::{is_positional, signature_if_known};
use crate::interpreter::deep_copy;

/// Whether a default factory wants the fields validated so far: it has one required parameter.
pub(crate) fn takes_validated_data(factory: &Value) -> Result<bool> {
    // The commonest factories are `list`, `dict` and `set`.
    if factory.as_class().is_some_and(|class| !class.is_mutable()) {
        return Ok(false);
    }
    let signature = signature_if_known(factory)?;
    Ok(
        signature.is_some_and(|signature| match signature.parameters.as_slice() {
            [only] => is_positional(only) && only.default.is_none(),
            _ => false,
        }),
    )
}

/// A copy of `default`, or what `factory` makes unless that is `None`.
pub(super) fn make(default: &Value, factory: &Value, data: Option<&Value>) -> Result<Value> {
    if factory.is_none() {
        return copy_default(default);
    }
    if !takes_validated_data(factory)? {
        return factory.call(Args::NONE);
    }
    match data {
        Some(data) => factory.call(std::slice::from_ref(data)),
        None => Err(value_error(
            "The default factory requires the 'validated_data' argument, which was not provided \
             when calling 'get_default()'.",
        )),
    }
}

/// The `get_default` method of fields and private attributes.
pub(super) fn get_default(this: &Value, args: Args) -> Result<Value> {
    let keywords = ["call_default_factory", "validated_data"];
    let ([], [], [call_factory, data]) = args.bind_all("get_default", [], [], keywords)?;
    let factory = this.attr("default_factory")?;
    if !factory.is_none() && !flag(call_factory, false)? {
        return Ok(undefined());
    }
    make(
        &this.attr("default")?,
        &factory,
        data.and_then(Value::non_none),
    )
}

/// The `default_factory_takes_validated_data` property of fields and private attributes.
pub(super) fn factory_takes_data(this: &Value) -> Result<Value> {
    let factory = this.attr("default_factory")?;
    Ok(factory
        .non_none()
        .map(takes_validated_data)
        .transpose()?
        .into())
}

fn copy_default(default: &Value) -> Result<Value> {
    let is_immutable = match default {
        Value::Tuple(_) | Value::List(_) | Value::Dict(_) | Value::Set(_) | Value::Instance(_) => {
            false
        }
        Value::Object(_) => default.is_a(&modelpad_value::builtins::MODULE),
        _ => true,
    };
    if is_immutable || is_undefined(default) || is_missing(default) {
        return Ok(default.clone());
    }
    deep_copy(default, &Value::None)
}
