//! Pydantic 1's `validator` and `root_validator`, as Pydantic 2 keeps them.

use modelpad_python::types::inspect::{self, Parameter, ParameterKind, Signature};
use modelpad_value::{Args, Export, ModuleDef, Result, Value, type_error};

use super::shape::{as_class_method_if_cls, first_parameter_is, is_positional};
use super::{LegacyValidator, Marked, Role, Targets, ValidatorMode, decorator};
use crate::arguments::flag;
use crate::errors::{Code, user_error};
use crate::repr::is_function;
use crate::warnings::deprecated_in_v2;

pub(crate) static MODULE: ModuleDef = ModuleDef::new(
    "pydantic.deprecated.class_validators",
    &[
        Export::function("validator", validator),
        Export::function("root_validator", root_validator),
    ],
);

fn validator(args: Args) -> Result<Value> {
    let first = &args.positional[..args.positional.len().min(1)];
    let keywords = ["pre", "each_item", "always", "check_fields", "allow_reuse"];
    let ([first], [], [pre, each_item, always, check_fields, allow_reuse]) =
        Args::new(first, args.keywords).bind_all("validator", ["__field"], [], keywords)?;
    warn_to_migrate("validator", "field_validator", allow_reuse)?;
    if is_function(first) {
        return Err(user_error(
            Code::DecoratorMissingArguments,
            "`@validator` should be used with fields and keyword arguments, not bare. E.g. usage \
             should be `@validator('<field_name>', ...)`",
        ));
    }
    let Some(targets) = Targets::new(args.positional, check_fields) else {
        return Err(user_error(
            Code::DecoratorInvalidFields,
            "`@validator` fields should be passed as separate string args. E.g. usage should be \
             `@validator('<field_name_1>', '<field_name_2>', ...)`",
        ));
    };
    let role = Role::LegacyValidator(LegacyValidator {
        targets,
        mode: mode(pre),
        each_item: flag(each_item, false)?,
        always: flag(always, false)?,
    });
    Ok(decorator(move |function| {
        if first_parameter_is("self", function)? {
            return Err(user_error(
                Code::ValidatorInstanceMethod,
                "`@validator` cannot be applied to instance methods",
            ));
        }
        Ok(Marked::wrap(
            as_class_method_if_cls(function)?,
            role.clone(),
        ))
    }))
}

fn root_validator(args: Args) -> Result<Value> {
    let keywords = ["pre", "skip_on_failure", "allow_reuse"];
    let ([], [], [pre, skip_on_failure, allow_reuse]) =
        Args::new(&[], args.keywords).bind_all("root_validator", [], [], keywords)?;
    warn_to_migrate("root_validator", "model_validator", allow_reuse)?;
    if !args.positional.is_empty() {
        return root_validator(Args::NONE)?.call(args.positional);
    }
    let mode = mode(pre);
    if mode == ValidatorMode::After && !is_true(skip_on_failure) {
        return Err(user_error(
            Code::RootValidatorPreSkip,
            "If you use `@root_validator` with pre=False (the default) you MUST specify \
             `skip_on_failure=True`. Note that `@root_validator` is deprecated and should be \
             replaced with `@model_validator`.",
        ));
    }
    Ok(decorator(move |function| {
        if first_parameter_is("self", function)? {
            return Err(type_error(
                "`@root_validator` cannot be applied to instance methods",
            ));
        }
        Ok(Marked::wrap(
            as_class_method_if_cls(function)?,
            Role::RootValidator(mode),
        ))
    }))
}

fn is_true(argument: Option<&Value>) -> bool {
    matches!(argument, Some(Value::Bool(true)))
}

fn mode(pre: Option<&Value>) -> ValidatorMode {
    if is_true(pre) {
        ValidatorMode::Before
    } else {
        ValidatorMode::After
    }
}

fn warn_to_migrate(old: &str, new: &str, allow_reuse: Option<&Value>) -> Result<()> {
    deprecated_in_v2(&format!(
        "Pydantic V1 style `@{old}` validators are deprecated. You should migrate to Pydantic V2 \
         style `@{new}` validators, see the migration guide for more details"
    ))?;
    if is_true(allow_reuse) {
        deprecated_in_v2(
            "`allow_reuse` is deprecated and will be ignored; it should no longer be necessary",
        )?;
    }
    Ok(())
}

/// A function of `(value, info)`, under the name that error titles and schemas show for it.
fn adapter(
    name: &'static str,
    body: impl Fn(&Value, &Value) -> Result<Value> + 'static,
) -> Result<Value> {
    let function = Value::function(name, move |args| {
        let ([value, info], []) = args.unpack(name)?;
        body(value, info)
    });
    let signature = Signature {
        parameters: vec![Parameter::plain("value"), Parameter::plain("info")],
        return_annotation: None,
    };
    function.set_attr("__signature__", signature.into_value())?;
    Ok(function)
}

/// Wraps a `@validator` function as a function that always takes the value and the info.
pub(super) fn adapt_validator(function: Value) -> Result<Value> {
    if !takes_values(&function)? {
        return adapter("wrapper2", move |value, _| {
            function.call(std::slice::from_ref(value))
        });
    }
    adapter("wrapper1", move |value, info| {
        let keywords = [("values".into(), info.attr("data")?)];
        function.call(Args::new(std::slice::from_ref(value), &keywords))
    })
}

fn takes_values(function: &Value) -> Result<bool> {
    let signature = inspect::signature(function)?;
    let mut takes_values = false;
    for (index, parameter) in signature.parameters.iter().enumerate() {
        let keyword = match parameter.kind {
            ParameterKind::PositionalOrKeyword | ParameterKind::KeywordOnly => {
                parameter.name.as_str()
            }
            ParameterKind::VarKeyword => "values",
            ParameterKind::PositionalOnly | ParameterKind::VarPositional => "",
        };
        match keyword {
            "field" | "config" => {
                return Err(user_error(
                    Code::ValidatorFieldConfigInfo,
                    "The `field` and `config` parameters are not available in Pydantic V2, please \
                     use the `info` parameter instead.",
                ));
            }
            "values" => takes_values = true,
            _ if parameter.default.is_some() || (index == 0 && is_positional(parameter)) => {}
            _ => {
                let (function, signature) = (function.str()?, signature.into_value().str()?);
                return Err(user_error(
                    Code::ValidatorV1Signature,
                    format!(
                        "Unsupported signature for V1 style validator {function}: {signature} is \
                         not supported."
                    ),
                ));
            }
        }
    }
    Ok(takes_values)
}

/// Wraps a `@root_validator` function as a function that takes the value and the info.
pub(super) fn adapt_root_validator(function: Value, mode: ValidatorMode) -> Result<Value> {
    match mode {
        ValidatorMode::Before => adapter("_wrapper1", move |values, _| {
            function.call(std::slice::from_ref(values))
        }),
        _ => adapter("_wrapper2", move |parts, _| {
            validate_parts(&function, parts)
        }),
    }
}

/// The engine hands over `(fields, extra, fields_set)` for a model and `(fields, init_vars)` for a
/// dataclass. The function sees one dict of fields and extras.
fn validate_parts(function: &Value, parts: &Value) -> Result<Value> {
    let mut parts = parts.to_vec()?;
    let (fields, extra) = match parts.as_slice() {
        [fields, Value::Dict(extra), _] if !extra.is_empty() => (fields.expect_dict()?, extra),
        [fields, ..] => {
            parts[0] = function.call(std::slice::from_ref(fields))?;
            return Ok(Value::tuple(parts));
        }
        [] => {
            return Err(type_error(
                "a root validator needs the values of the fields",
            ));
        }
    };
    let together = fields.copy();
    together.extend(extra)?;
    let result = function.call(&[together.into()])?;
    for (key, value) in result.mapping_items()? {
        if !fields.contains(&key)? {
            result.del_item(&key)?;
            extra.insert(key, value)?;
        }
    }
    parts[0] = result;
    Ok(Value::tuple(parts))
}
