//! The Python class `SchemaValidator`.

use std::rc::Rc;

use modelpad_value::{
    Args, Class, ClassDef, Member, Object, Result, Value, type_error, value_error,
};

use super::Validator;
use crate::errors::{SCHEMA_ERROR, VALIDATION_ERROR};
use crate::objects::some;
use crate::schema::{CoreConfig, CoreSchema, ExtraBehavior};
use crate::state::{ValidateOptions, partial_mode};
use crate::{CORE_MODULE, extract};

/// `pydantic_core.SchemaValidator`
pub static SCHEMA_VALIDATOR: ClassDef = ClassDef::new(CORE_MODULE, "SchemaValidator")
    .sealed()
    .members(&[
        Member::constructor(construct),
        Member::getter("title", |this| {
            Ok(this.expect::<Validator>()?.title().into())
        }),
        Member::method("validate_python", validate_python),
        Member::method("isinstance_python", isinstance_python),
        Member::method("validate_json", validate_json),
        Member::method("validate_strings", validate_strings),
        Member::method("validate_assignment", validate_assignment),
        Member::method("get_default_value", get_default_value),
        Member::nullary("__repr__", repr),
        Member::nullary("__reduce__", reduce),
    ]);

impl Object for Validator {
    fn class(&self) -> Class {
        SCHEMA_VALIDATOR.class()
    }
}

impl ValidateOptions {
    /// Reads the keyword arguments of `function`, which takes those named in `accepted`.
    pub fn from_keywords(
        function: &str,
        accepted: &[&str],
        keywords: &[(modelpad_value::Str, Value)],
    ) -> Result<Self> {
        let mut options = Self::default();
        for (name, value) in keywords {
            let flag = || extract::optional(Some(value), extract::bool);
            match Some(name.as_str()).filter(|name| accepted.contains(name)) {
                Some("strict") => options.strict = flag()?,
                Some("extra") => options.extra = extract::optional(Some(value), extra_behavior)?,
                Some("from_attributes") => options.from_attributes = flag()?,
                Some("context") => options.context = value.non_none().cloned(),
                Some("self_instance") => options.self_instance = value.non_none().cloned(),
                Some("allow_partial") => options.allow_partial = partial_mode(Some(value))?,
                Some("by_alias") => options.by_alias = flag()?,
                Some("by_name") => options.by_name = flag()?,
                _ => {
                    return Err(type_error(format!(
                        "{function}() got an unexpected keyword argument '{name}'"
                    )));
                }
            }
        }
        Ok(options)
    }
}

fn extra_behavior(value: &Value) -> Result<ExtraBehavior> {
    ExtraBehavior::from_value(value).map_err(|error| {
        if error.is_a(&SCHEMA_ERROR) {
            value_error(format!("SchemaError: {}", error.message()))
        } else {
            error
        }
    })
}

/// The options that every method which validates takes.
const COMMON_OPTIONS: &[&str] = &["strict", "extra", "context", "by_alias", "by_name"];

/// Binds the `required` arguments of a method, and reads the rest as common or `own` options.
fn bind<const N: usize>(
    method: &str,
    args: Args,
    required: [&str; N],
    own: &[&str],
) -> Result<([Value; N], ValidateOptions)> {
    let (named, options): (Vec<_>, Vec<_>) = args
        .keywords
        .iter()
        .cloned()
        .partition(|(name, _)| required.contains(&name.as_str()));
    let (values, []) = Args::new(args.positional, &named).bind(method, required, [])?;
    let accepted = [COMMON_OPTIONS, own].concat();
    let options = ValidateOptions::from_keywords(method, &accepted, &options)?;
    Ok((values.map(Value::clone), options))
}

fn construct(_: &Class, args: Args) -> Result<Value> {
    let ([schema], [config, may_reuse]) = args.bind(
        "SchemaValidator.__new__",
        ["schema"],
        ["config", "_use_prebuilt"],
    )?;
    let config = extract::optional(config, CoreConfig::from_value)?.map(Rc::new);
    let validator = Validator::new(
        &CoreSchema::from_value(schema)?,
        config.as_ref(),
        extract::flag(may_reuse, true)?,
    )?;
    Ok(Value::Object(validator))
}

fn validate_python(this: &Value, args: Args) -> Result<Value> {
    let own = ["from_attributes", "self_instance", "allow_partial"];
    let ([input], options) = bind("SchemaValidator.validate_python", args, ["input"], &own)?;
    this.expect::<Validator>()?
        .validate_python(&input, &options)
}

fn isinstance_python(this: &Value, args: Args) -> Result<Value> {
    let own = ["from_attributes", "self_instance"];
    let ([input], options) = bind("SchemaValidator.isinstance_python", args, ["input"], &own)?;
    match this
        .expect::<Validator>()?
        .validate_python(&input, &options)
    {
        Err(error) if error.is_a(&VALIDATION_ERROR) => Ok(false.into()),
        outcome => outcome.map(|_| true.into()),
    }
}

fn validate_json(this: &Value, args: Args) -> Result<Value> {
    let own = ["self_instance", "allow_partial"];
    let ([input], options) = bind("SchemaValidator.validate_json", args, ["input"], &own)?;
    this.expect::<Validator>()?.validate_json(&input, &options)
}

fn validate_strings(this: &Value, args: Args) -> Result<Value> {
    let own = ["allow_partial"];
    let ([input], options) = bind("SchemaValidator.validate_strings", args, ["input"], &own)?;
    this.expect::<Validator>()?
        .validate_strings(&input, &options)
}

fn validate_assignment(this: &Value, args: Args) -> Result<Value> {
    let own = ["from_attributes"];
    let required = ["obj", "field_name", "field_value"];
    let ([target, field, value], options) =
        bind("SchemaValidator.validate_assignment", args, required, &own)?;
    this.expect::<Validator>()?.validate_assignment(
        &target,
        &extract::str(&field)?,
        &value,
        &options,
    )
}

fn get_default_value(this: &Value, args: Args) -> Result<Value> {
    let method = "SchemaValidator.get_default_value";
    Args::from(args.positional).bind(method, [], [])?;
    let options = ValidateOptions::from_keywords(method, &["strict", "context"], args.keywords)?;
    Ok(this
        .expect::<Validator>()?
        .default_value(&options)?
        .map(some)
        .into())
}

fn repr(this: &Value) -> Result<Value> {
    let validator = this.expect::<Validator>()?;
    Ok(format!(
        "SchemaValidator(title={:?}, validator={})",
        validator.title(),
        validator.root.describe()
    )
    .into())
}

fn reduce(this: &Value) -> Result<Value> {
    let Validator { schema, config, .. } = this.expect()?;
    let arguments = [
        schema.to_value(),
        config.as_ref().map(|config| config.to_dict()).into(),
    ];
    Ok(Value::tuple([this.class().into(), Value::tuple(arguments)]))
}
