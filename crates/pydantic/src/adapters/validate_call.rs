//! `validate_call`, and the schema of a function's arguments by itself.

use std::rc::Rc;

use modelpad_engine::{ValidateOptions, Validator};
use modelpad_python::Function;
use modelpad_python::stdlib::runtime::functools::Partial;
use modelpad_python::types::inspect::{self, forwarding_function};
use modelpad_python::types::typing;
use modelpad_value::builtins::{BUILTIN_FUNCTION, CLASSMETHOD, PROPERTY, STATICMETHOD};
use modelpad_value::exception::{TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{Args, Exception, Export, ModuleDef, Result, Shared, Str, Value, run};

use super::{as_input, function_scope};
use crate::arguments::flag;
use crate::compile::{self, ArgumentsStyle, is_function};
use crate::config::Config;
use crate::decorators::decorate_now_or_later;
use crate::errors::{Code, user_error};
use crate::interpreter::caller_locals;
use crate::scope::Scope;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "pydantic.validate_call_decorator",
    &[Export::function("validate_call", validate_call)],
);

pub(super) static ARGUMENTS_SCHEMA_MODULE: ModuleDef = ModuleDef::new(
    "pydantic.experimental.arguments_schema",
    &[Export::function(
        "generate_arguments_schema",
        generate_arguments_schema,
    )],
);

/// A function with the validators of its calls, which are built on first use if that is deferred.
struct ValidatedCall {
    function: Value,
    qualname: Str,
    config: Config,
    scope: Scope,
    checks_result: bool,
    validators: Shared<Option<Validators>>,
}

#[derive(Clone)]
struct Validators {
    call: Rc<Validator>,
    result: Option<Rc<Validator>>,
}

impl ValidatedCall {
    fn validators(&self) -> Result<Validators> {
        if let Some(built) = self.validators.get() {
            return Ok(built);
        }
        let call = self.validator_of(&self.function)?;
        let mut result = None;
        if self.checks_result {
            let returned = inspect::signature(&self.function)?.return_annotation;
            result = Some(self.validator_of(&returned.unwrap_or_else(typing::any))?);
        }
        let built = Validators { call, result };
        self.validators.set(Some(built.clone()));
        Ok(built)
    }

    fn validator_of(&self, annotation: &Value) -> Result<Rc<Validator>> {
        let compiled = compile::annotation(annotation, &self.config, self.scope.clone())?;
        let core_config = self.config.core_config(Some(&self.qualname))?;
        Validator::build(&compiled.into_schema()?, Some(&core_config))
    }

    fn start(&self, args: Args) -> Result<Value> {
        let validator = self.validators()?.call;
        validator.validate_python(&as_input(args), &ValidateOptions::default())
    }

    fn finish(&self, returned: &Value) -> Result<Value> {
        match self.validators()?.result {
            Some(validator) => validator.validate_python(returned, &ValidateOptions::default()),
            None => Ok(returned.clone()),
        }
    }

    fn into_function(self) -> Result<Value> {
        let function = self.function.clone();
        let partial = function.downcast::<Partial>();
        let underlying = partial.map_or(&function, |it| &it.function);
        if !underlying.downcast().is_some_and(Function::is_coroutine) {
            return forwarding_function(&function, move |args| self.finish(&self.start(args)?));
        }
        // Nothing is checked until the coroutine is awaited.
        let starting = Rc::new(self);
        let finishing = starting.clone();
        run::import("_awaiting", "wrap")?.call(&[
            function,
            Value::function("start", move |args| starting.start(args)),
            Value::function("finish", move |args| {
                let ([returned], []) = args.unpack("finish")?;
                finishing.finish(returned)
            }),
        ])
    }
}

fn validate_call(args: Args) -> Result<Value> {
    let ([], [function], [config, validate_return]) =
        args.bind_all("validate_call", [], ["func"], ["config", "validate_return"])?;
    let config = config.cloned().unwrap_or_default();
    let checks_result = flag(validate_return, false)?;
    let parent = caller_locals();
    decorate_now_or_later(function, move |function| {
        check_kind(function)?;
        let underlying = function.downcast::<Partial>().map(|it| &it.function);
        let name_of = |attribute| -> Result<Str> {
            match underlying {
                Some(inner) => Ok(format!("partial({})", inner.attr(attribute)?.str()?).into()),
                None => function.attr(attribute)?.str(),
            }
        };
        let (name, qualname) = (name_of("__name__")?, name_of("__qualname__")?);
        let validated = ValidatedCall {
            function: function.clone(),
            qualname: qualname.clone(),
            config: Config::prepare(&config)?,
            scope: function_scope(
                underlying.unwrap_or(function),
                parent.as_ref().map(|it| it.copy()),
            )?,
            checks_result,
            validators: Shared::default(),
        };
        if !validated.config.flag("defer_build") {
            validated.validators()?;
        }
        let wrapper = validated.into_function()?;
        wrapper.set_attr("__name__", name)?;
        wrapper.set_attr("__qualname__", qualname)?;
        wrapper.set_attr("raw_function", function)?;
        Ok(wrapper)
    })
}

fn refusal(message: String) -> Exception {
    user_error(Code::ValidateCallType, message)
}

/// Checks that calls to `function` can be validated, and says what to do if not.
fn check_kind(function: &Value) -> Result<()> {
    if !is_function(function) {
        return Err(refusal(why_not_a_function(function)?));
    }
    match inspect::signature(function) {
        Err(error) if error.is_a(&VALUE_ERROR) || error.is_a(&TYPE_ERROR) => {
            let shown = function.str()?;
            let message = format!("Input function `{shown}` doesn't have a valid signature");
            return Err(refusal(message));
        }
        outcome => outcome?,
    };
    match function.downcast::<Partial>().map(|it| &it.function) {
        Some(inner) if !is_function(inner) => {
            let (shown, cause) = (inner.str()?, refusal(why_not_a_function(inner)?));
            let message = format!(
                "Partial of `{shown}` is invalid because the type of `{shown}` is not supported by \
                 `validate_call`"
            );
            Err(refusal(message).caused_by(cause))
        }
        _ => Ok(()),
    }
}

fn why_not_a_function(value: &Value) -> Result<String> {
    let shown = value.str()?;
    if value.is_a(&BUILTIN_FUNCTION) {
        return Ok(format!(
            "Input built-in function `{shown}` is not supported"
        ));
    }
    if [&CLASSMETHOD, &STATICMETHOD, &PROPERTY]
        .into_iter()
        .any(|it| value.is_a(it))
    {
        let name = value.type_name();
        return Ok(format!(
            "The `@{name}` decorator should be applied after `@validate_call` (put `@{name}` on top)"
        ));
    }
    let proper = if value.as_class().is_some() {
        "functions, not classes (put `@validate_call` on top of `__init__` or `__new__` instead)"
    } else if value.is_callable() {
        "functions, not instances or other callables. Use `validate_call` explicitly on \
         `__call__` instead."
    } else {
        "one of the following: function, method, partial, or lambda"
    };
    Ok(format!(
        "Unable to validate {shown}: `validate_call` should be applied to {proper}"
    ))
}

fn generate_arguments_schema(args: Args) -> Result<Value> {
    let optional = ["schema_type", "parameters_callback", "config"];
    let ([function], [schema_type, filter, config]) =
        args.bind("generate_arguments_schema", ["func"], optional)?;
    let style = match schema_type.and_then(Value::as_str) {
        Some(name) if name == "arguments" => ArgumentsStyle::Classic,
        _ => ArgumentsStyle::V3,
    };
    let config = Config::prepare(&config.cloned().unwrap_or_default())?;
    let (filter, scope) = (
        filter.and_then(Value::non_none),
        function_scope(function, None)?,
    );
    let compiled = compile::arguments(function, style, filter, &config, scope)?;
    Ok(compiled.into_schema()?.to_value())
}
