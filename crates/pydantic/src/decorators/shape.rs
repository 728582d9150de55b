//! What the signature of a validator or serializer says about how to call it.

use modelpad_python::types::inspect::{self, Parameter, ParameterKind, Signature};
use modelpad_value::builtins::{CLASSMETHOD, PROPERTY, STATICMETHOD};
use modelpad_value::exception::{TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{Exception, Result, Value, run};

use super::{SerializerMode, ValidatorMode};
use crate::errors::{Code, user_error};

/// How a field serializer is called.
pub(crate) struct FieldSerializerShape {
    pub takes_self: bool,
    pub takes_info: bool,
}

/// Whether a validator takes a `ValidationInfo`. `subject` is `field` or `model`.
pub(crate) fn validator_takes_info(
    function: &Value,
    mode: ValidatorMode,
    subject: &str,
) -> Result<bool> {
    let Some(signature) = signature_if_known(function)? else {
        return Ok(false);
    };
    let without_info = if mode == ValidatorMode::Wrap { 2 } else { 1 };
    match takes_info(&signature, without_info) {
        Some(answer) => Ok(answer),
        None => Err(user_error(
            Code::ValidatorSignature,
            format!(
                "Unrecognized {subject} validator function signature for {} with `mode={}`: {}",
                function.str()?,
                mode.as_str(),
                signature.into_value().str()?
            ),
        )),
    }
}

pub(crate) fn field_serializer_shape(
    function: &Value,
    mode: SerializerMode,
) -> Result<FieldSerializerShape> {
    let Some(signature) = signature_if_known(function)? else {
        return Ok(FieldSerializerShape {
            takes_self: false,
            takes_info: false,
        });
    };
    let takes_self = starts_with(&signature, "self");
    match takes_info(&signature, arity(mode) + usize::from(takes_self)) {
        Some(takes_info) => Ok(FieldSerializerShape {
            takes_self,
            takes_info,
        }),
        None => Err(unrecognized(
            Code::FieldSerializerSignature,
            function,
            mode,
            signature,
        )?),
    }
}

/// Whether the function of a `PlainSerializer` or `WrapSerializer` takes a `SerializationInfo`.
pub(crate) fn annotated_serializer_takes_info(
    function: &Value,
    mode: SerializerMode,
) -> Result<bool> {
    let Some(signature) = signature_if_known(function)? else {
        return Ok(false);
    };
    match takes_info(&signature, arity(mode)) {
        Some(answer) => Ok(answer),
        None => Err(unrecognized(
            Code::FieldSerializerSignature,
            function,
            mode,
            signature,
        )?),
    }
}

pub(crate) fn model_serializer_takes_info(function: &Value, mode: SerializerMode) -> Result<bool> {
    if !first_parameter_is("self", function)? {
        return Err(user_error(
            Code::ModelSerializerInstanceMethod,
            "`@model_serializer` must be applied to instance methods",
        ));
    }
    let signature = inspect::signature(function)?;
    match takes_info(&signature, arity(mode)) {
        Some(answer) => Ok(answer),
        None => Err(unrecognized(
            Code::ModelSerializerSignature,
            function,
            mode,
            signature,
        )?),
    }
}

/// The signature, unless it is one that Python cannot see, as with many built-ins.
pub(crate) fn signature_if_known(function: &Value) -> Result<Option<Signature>> {
    match inspect::signature(function) {
        Err(error) if error.is_a(&VALUE_ERROR) || error.is_a(&TYPE_ERROR) => Ok(None),
        outcome => outcome.map(Some),
    }
}

pub(crate) fn is_positional(parameter: &Parameter) -> bool {
    matches!(
        parameter.kind,
        ParameterKind::PositionalOnly | ParameterKind::PositionalOrKeyword
    )
}

/// Whether the function inside any wrappers calls its first parameter `name`.
pub(super) fn first_parameter_is(name: &str, function: &Value) -> Result<bool> {
    let function = unwrap_function(function)?;
    let signature = match inspect::signature(&function) {
        Err(error) if error.is_a(&VALUE_ERROR) => return Ok(false),
        outcome => outcome?,
    };
    Ok(starts_with(&signature, name))
}

/// Makes a class method of a function whose first parameter is `cls`.
pub(super) fn as_class_method_if_cls(function: &Value) -> Result<Value> {
    let outermost = unwrap(function, |it| {
        inside_property(it).or_else(|| inside_partial(it))
    })?;
    if outermost.is_a(&CLASSMETHOD) || !first_parameter_is("cls", function)? {
        return Ok(function.clone());
    }
    CLASSMETHOD.class().call(std::slice::from_ref(function))
}

/// The function inside properties, class and static methods, and partials.
pub(crate) fn unwrap_function(function: &Value) -> Result<Value> {
    unwrap(function, |it| {
        inside_descriptor(it).or_else(|| inside_partial(it))
    })
}

/// Like [`unwrap_function`], but keeps partials.
pub(super) fn unwrap_descriptor(function: &Value) -> Result<Value> {
    unwrap(function, inside_descriptor)
}

pub(crate) fn is_cached_property(value: &Value) -> bool {
    value.class().inherits_named("functools", "cached_property")
}

/// `attribute` names the attribute in which a wrapper keeps what it wraps.
fn unwrap(function: &Value, attribute: fn(&Value) -> Option<&'static str>) -> Result<Value> {
    let mut current = function.clone();
    while !current.binds_as_method()
        && let Some(attribute) = attribute(&current)
    {
        run::tick()?;
        current = current.attr(attribute)?;
    }
    Ok(current)
}

fn inside_descriptor(value: &Value) -> Option<&'static str> {
    let is_method = value.is_a(&CLASSMETHOD) || value.is_a(&STATICMETHOD);
    is_method
        .then_some("__func__")
        .or_else(|| inside_property(value))
}

fn inside_property(value: &Value) -> Option<&'static str> {
    if value.is_a(&PROPERTY) {
        return Some("fget");
    }
    is_cached_property(value).then_some("func")
}

fn inside_partial(value: &Value) -> Option<&'static str> {
    let is = |name| value.class().inherits_named("functools", name);
    (is("partial") || is("partialmethod")).then_some("func")
}

fn starts_with(signature: &Signature, name: &str) -> bool {
    signature
        .parameters
        .first()
        .is_some_and(|first| first.name == name)
}

fn arity(mode: SerializerMode) -> usize {
    match mode {
        SerializerMode::Plain => 1,
        SerializerMode::Wrap => 2,
    }
}

/// Whether there is one more required parameter than `without_info`; `None` for any other count.
/// The first parameter counts even with a default, so that `float` and the like can be used.
fn takes_info(signature: &Signature, without_info: usize) -> Option<bool> {
    let parameters = signature.parameters.iter().enumerate();
    let required =
        parameters.filter(|(index, it)| is_positional(it) && (*index == 0 || it.default.is_none()));
    match required.count().checked_sub(without_info) {
        Some(0) => Some(false),
        Some(1) => Some(true),
        _ => None,
    }
}

fn unrecognized(
    code: Code,
    function: &Value,
    mode: SerializerMode,
    signature: Signature,
) -> Result<Exception> {
    let decorator = match code {
        Code::ModelSerializerSignature => "model_serializer",
        _ => "field_serializer",
    };
    let message = format!(
        "Unrecognized {decorator} function signature for {} with `mode={}`:{}",
        function.str()?,
        mode.as_str(),
        signature.into_value().str()?
    );
    Ok(user_error(code, message))
}
