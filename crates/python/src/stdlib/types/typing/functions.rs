//! The plain functions of `typing`.

use modelpad_value::builtins::{BYTES, STR};
use modelpad_value::exception::{
    ASSERTION_ERROR, ATTRIBUTE_ERROR, NOT_IMPLEMENTED_ERROR, TYPE_ERROR,
};
use modelpad_value::run::{self, Stream};
use modelpad_value::{Args, Class, ClassDef, Dict, Result, Value};

use super::{GENERIC, TYPE_VAR, protocol, typed_dict};
use crate::stdlib::types::support::{flag, singleton};

pub(super) static IO: ClassDef = ClassDef::new("typing", "IO")
    .bases(&[&GENERIC])
    .init(|class| class.set("__parameters__", Value::tuple(any_str())));
pub(super) static BINARY_IO: ClassDef = ClassDef::new("typing", "BinaryIO").bases(&[&IO]);
pub(super) static TEXT_IO: ClassDef = ClassDef::new("typing", "TextIO").bases(&[&IO]);

pub(super) fn any_str() -> Result<Value> {
    let made = TYPE_VAR
        .class()
        .call(&["AnyStr".into(), (&BYTES).into(), (&STR).into()])?;
    Ok(singleton("AnyStr", || made))
}

pub(super) fn get_origin(args: Args) -> Result<Value> {
    let ([annotation], []) = args.bind("get_origin", ["tp"], [])?;
    Ok(super::get_origin(annotation).into())
}

pub(super) fn get_args(args: Args) -> Result<Value> {
    let ([annotation], []) = args.bind("get_args", ["tp"], [])?;
    Ok(Value::tuple(super::get_args(annotation)))
}

pub(super) fn get_type_hints(args: Args) -> Result<Value> {
    let optional = ["globalns", "localns", "include_extras"];
    let ([object], [globals, locals, extras]) = args.bind("get_type_hints", ["obj"], optional)?;
    let [globals, locals] = [globals, locals].map(|it| it.and_then(Value::non_none));
    Ok(super::type_hints(object, globals, locals, flag(extras, false)?)?.into())
}

/// `typing._eval_type`, which libraries use although it is private.
pub(super) fn eval_type(args: Args) -> Result<Value> {
    let ([annotation, globals, locals], [type_params]) =
        args.bind("_eval_type", ["t", "globalns", "localns"], ["type_params"])?;
    if annotation.is_none() || annotation.as_str().is_some() {
        return Ok(annotation.clone());
    }
    let names = Dict::new();
    for parameter in type_params
        .and_then(Value::non_none)
        .map_or(Ok(Vec::new()), Value::to_vec)?
    {
        names.insert(parameter.attr("__name__")?, parameter)?;
    }
    globals
        .non_none()
        .map(|globals| names.update(globals))
        .transpose()?;
    super::evaluate(annotation, &names.into(), locals)
}

pub(super) fn type_repr(args: Args) -> Result<Value> {
    let ([annotation], []) = args.bind("type_repr", ["value"], [])?;
    Ok(super::type_repr(annotation)?.into())
}

pub(super) fn is_typed_dict(args: Args) -> Result<Value> {
    let ([class], []) = args.bind("is_typeddict", ["tp"], [])?;
    Ok(class.as_class().and_then(typed_dict).is_some().into())
}

/// `typing` does not know the `TypedDict` of `typing_extensions`.
pub(super) fn is_plain_typed_dict(args: Args) -> Result<Value> {
    let ([class], []) = args.bind("is_typeddict", ["tp"], [])?;
    Ok(class.is_a(&typed_dict::META).into())
}

pub(super) fn is_protocol(args: Args) -> Result<Value> {
    let ([class], []) = args.unpack("is_protocol")?;
    Ok(class.as_class().is_some_and(protocol::is_protocol).into())
}

pub(super) fn cast(args: Args) -> Result<Value> {
    let ([_, value], []) = args.bind("cast", ["typ", "val"], [])?;
    Ok(value.clone())
}

pub(super) fn assert_type(args: Args) -> Result<Value> {
    let ([value, _], []) = args.unpack("assert_type")?;
    Ok(value.clone())
}

pub(super) fn assert_never(args: Args) -> Result<Value> {
    let ([value], []) = args.unpack("assert_never")?;
    let shown = value.repr()?;
    let ellipsis = if shown.char_count() > 100 { "..." } else { "" };
    let shown: String = shown.chars().take(100).collect();
    Err(ASSERTION_ERROR.error(format!(
        "Expected code to be unreachable, but got: {shown}{ellipsis}"
    )))
}

pub(super) fn reveal_type(args: Args) -> Result<Value> {
    let ([value], []) = args.unpack("reveal_type")?;
    let line = format!("Runtime type is '{}'\n", value.type_name());
    run::host().write(Stream::Stderr, &line)?;
    Ok(value.clone())
}

pub(super) fn overload(args: Args) -> Result<Value> {
    args.bind("overload", ["func"], [])?;
    Ok(Value::function("_overload_dummy", |_| {
        Err(NOT_IMPLEMENTED_ERROR.error(
            "You should not call an overloaded function. A series of @overload-decorated functions \
             outside a stub module should always be followed by an implementation that is not \
             @overload-ed.",
        ))
    }))
}

/// A decorator that sets `attribute` to `True`, on whatever allows it.
pub(super) fn mark(decorator: &str, attribute: &str, args: Args) -> Result<Value> {
    let ([decorated], []) = args.unpack(decorator)?;
    match decorated.set_attr(attribute, true) {
        Err(error) if !error.is_a(&ATTRIBUTE_ERROR) && !error.is_a(&TYPE_ERROR) => Err(error),
        _ => Ok(decorated.clone()),
    }
}

pub(super) fn dataclass_transform(args: Args) -> Result<Value> {
    Args::from(args.positional).bind("dataclass_transform", [], [])?;
    let settings = Dict::from_names([
        ("eq_default", true.into()),
        ("order_default", false.into()),
        ("kw_only_default", false.into()),
        ("frozen_default", false.into()),
        ("field_specifiers", Value::tuple(Vec::<Class>::new())),
    ]);
    let others = Dict::new();
    for (name, value) in args.keywords {
        let home = if settings.has_name(name) {
            &settings
        } else {
            &others
        };
        home.set_name(name, value);
    }
    settings.set_name("kwargs", others);
    Ok(Value::function("decorator", move |args| {
        let ([decorated], []) = args.unpack("decorator")?;
        decorated.set_attr("__dataclass_transform__", settings.copy())?;
        Ok(decorated.clone())
    }))
}
