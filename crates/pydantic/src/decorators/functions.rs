//! `field_validator`, `model_validator`, `field_serializer` and `model_serializer`.

use modelpad_python::types::typing;
use modelpad_value::builtins::CLASSMETHOD;
use modelpad_value::exception::ASSERTION_ERROR;
use modelpad_value::{Args, Result, Value, key_error};

use super::shape::{as_class_method_if_cls, first_parameter_is};
use super::{
    FieldSerializer, FieldValidator, Marked, Role, Serializer, SerializerMode, Targets,
    ValidatorMode, decorate_now_or_later, decorator,
};
use crate::arguments::{given, required_keyword};
use crate::errors::{Code, user_error};
use crate::version::SHORT_VERSION;
use crate::warnings::{SINCE_2_12, warn};

pub(crate) fn field_validator(args: Args) -> Result<Value> {
    let keywords = ["mode", "check_fields", "json_schema_input_type"];
    let [mode, check_fields, input_type] = options_after_fields("field_validator", args, keywords)?;
    let targets = targets("field_validator", args.positional, check_fields)?;
    let mode = match mode {
        Some(mode) => ValidatorMode::parse(mode).ok_or_else(|| key_error(mode))?,
        None => ValidatorMode::After,
    };
    let json_schema_input_type = match (mode, given(input_type)) {
        (ValidatorMode::After, Some(_)) => {
            return Err(user_error(
                Code::ValidatorInputType,
                "`json_schema_input_type` can't be used when mode is set to 'after'",
            ));
        }
        (ValidatorMode::Plain, None) => Some(typing::any()),
        (_, input_type) => input_type.cloned(),
    };
    let role = Role::FieldValidator(FieldValidator {
        targets,
        mode,
        json_schema_input_type,
    });
    Ok(decorator(move |function| {
        if first_parameter_is("self", function)? {
            return Err(user_error(
                Code::ValidatorInstanceMethod,
                "The `@field_validator` decorator cannot be applied to instance methods",
            ));
        }
        Ok(Marked::wrap(
            as_class_method_if_cls(function)?,
            role.clone(),
        ))
    }))
}

pub(crate) fn model_validator(args: Args) -> Result<Value> {
    let ([], [], [mode]) = args.bind_all("model_validator", [], [], ["mode"])?;
    let mode = required_keyword("model_validator", "mode", mode)?;
    let Some(mode) = ValidatorMode::parse(mode) else {
        return Err(ASSERTION_ERROR.error(format!(
            "invalid mode: {}, expected 'before', 'after' or 'plain",
            mode.repr()?
        )));
    };
    Ok(decorator(move |function| {
        let function = as_class_method_if_cls(function)?;
        if mode == ValidatorMode::After && function.is_a(&CLASSMETHOD) {
            let message = format!(
                "Using `@model_validator` with mode='after' on a classmethod is deprecated. \
                 Instead, use an instance method. See the documentation at \
                 https://pydantic.dev/docs/validation/{SHORT_VERSION}/concepts/validators/\
                 #model-after-validator."
            );
            warn(&SINCE_2_12, &message)?;
        }
        Ok(Marked::wrap(function, Role::ModelValidator(mode)))
    }))
}

pub(crate) fn field_serializer(args: Args) -> Result<Value> {
    let keywords = ["mode", "return_type", "when_used", "check_fields"];
    let [mode, return_type, when_used, check_fields] =
        options_after_fields("field_serializer", args, keywords)?;
    let role = Role::FieldSerializer(FieldSerializer {
        targets: targets("field_serializer", args.positional, check_fields)?,
        serializer: serializer(mode, return_type, when_used)?,
    });
    Ok(decorator(move |function| {
        Ok(Marked::wrap(function.clone(), role.clone()))
    }))
}

pub(crate) fn model_serializer(args: Args) -> Result<Value> {
    let keywords = ["mode", "return_type", "when_used"];
    let ([], [function], [mode, return_type, when_used]) =
        args.bind_all("model_serializer", [], ["f"], keywords)?;
    let role = Role::ModelSerializer(serializer(mode, return_type, when_used)?);
    decorate_now_or_later(function, move |function| {
        Ok(Marked::wrap(function.clone(), role.clone()))
    })
}

/// Binds the keywords of a decorator that takes one or more field names first.
fn options_after_fields<'a, const K: usize>(
    name: &str,
    args: Args<'a>,
    keywords: [&str; K],
) -> Result<[Option<&'a Value>; K]> {
    let first = &args.positional[..args.positional.len().min(1)];
    let ([_], [], options) =
        Args::new(first, args.keywords).bind_all(name, ["field"], [], keywords)?;
    Ok(options)
}

fn targets(name: &str, fields: &[Value], check_fields: Option<&Value>) -> Result<Targets> {
    if fields
        .first()
        .is_some_and(|first| first.is_callable() || first.is_a(&CLASSMETHOD))
    {
        return Err(user_error(
            Code::DecoratorMissingArguments,
            format!(
                "The `@{name}` decorator cannot be used without arguments, at least one field must \
                 be provided. For example: `@{name}('<field_name>', ...)`."
            ),
        ));
    }
    Targets::new(fields, check_fields).ok_or_else(|| {
        user_error(
            Code::DecoratorInvalidFields,
            format!(
                "The provided field names to the `@{name}` decorator should be strings. For \
                 example: `@{name}('<field_name_1>', '<field_name_2>', ...).`"
            ),
        )
    })
}

impl Targets {
    /// `None` unless every field is given as a string.
    pub(super) fn new(fields: &[Value], check_fields: Option<&Value>) -> Option<Self> {
        Some(Self {
            fields: fields
                .iter()
                .map(|name| name.as_str().cloned())
                .collect::<Option<_>>()?,
            check_fields: check_fields.and_then(Value::as_bool),
        })
    }
}

fn serializer(
    mode: Option<&Value>,
    return_type: Option<&Value>,
    when_used: Option<&Value>,
) -> Result<Serializer> {
    let mode = match mode.map(|mode| (mode, mode.as_str().map(|text| text.as_str()))) {
        None | Some((_, Some("plain"))) => SerializerMode::Plain,
        Some((_, Some("wrap"))) => SerializerMode::Wrap,
        Some((other, _)) => {
            let message = format!(
                "invalid mode: {}, expected 'plain' or 'wrap'",
                other.repr()?
            );
            return Err(ASSERTION_ERROR.error(message));
        }
    };
    Ok(Serializer {
        mode,
        return_type: given(return_type).cloned(),
        when_used: when_used.cloned().unwrap_or_else(|| "always".into()),
    })
}
