//! The methods that hand a model to its validator, its serializer or JSON Schema.

use modelpad_engine::sentinels::undefined;
use modelpad_engine::serializers::{dump_json, dump_python};
use modelpad_engine::{ValidateOptions, Validator};
use modelpad_python::types::inspect::{self, Parameter, ParameterKind, Signature};
use modelpad_python::types::typing;
use modelpad_value::{Args, Class, Result, Str, Value};

use super::{BASE_MODEL, Model, ROOT_MODEL};
use crate::arguments::{BindMethod, no_positional};
use crate::deferred::{self, CLASS_PARTS};
use crate::errors::{Code, user_error};
use crate::signature::class_signature;
use crate::version::SHORT_VERSION;
use crate::warnings::user_warning;

const VALIDATE_OPTIONS: [&str; 6] = [
    "strict",
    "extra",
    "context",
    "by_alias",
    "by_name",
    "from_attributes",
];

/// A method of validators: its name, and what it is on one of the engine's own.
struct Method(
    &'static str,
    fn(&Validator, &Value, &ValidateOptions) -> Result<Value>,
);

const PYTHON: Method = Method("validate_python", Validator::validate_python);
const JSON: Method = Method("validate_json", Validator::validate_json);
const STRINGS: Method = Method("validate_strings", Validator::validate_strings);

/// `__pydantic_validator__`, built now if it was deferred. A script may have put its own there.
pub(super) fn validator(class: &Class) -> Result<Value> {
    deferred::resolve(class.lookup(CLASS_PARTS[1]).unwrap_or_default())
}

fn serializer(model: &Value) -> Result<Value> {
    deferred::resolve(model.class().lookup(CLASS_PARTS[2]).unwrap_or_default())
}

pub(super) fn init(this: &Value, args: Args) -> Result<Value> {
    no_positional("BaseModel.__init__", args)?;
    if !validate_into(this, args.keywords_dict().into())?.is(this) {
        user_warning(&format!(
            "A custom validator is returning a value other than `self`.\nReturning anything other \
             than `self` from a top level model validator isn't supported when validating via \
             `__init__`.\nSee the `model_validator` docs (https://pydantic.dev/docs/validation/\
             {SHORT_VERSION}/concepts/validators/#model-validators) for more details."
        ))?;
    }
    Ok(Value::None)
}

/// Validates `data` and makes it the content of `model`.
pub(super) fn validate_into(model: &Value, data: Value) -> Result<Value> {
    let validator = validator(&model.class())?;
    let Some(native) = validator.downcast::<Validator>() else {
        let keywords = [("self_instance".into(), model.clone())];
        return validator.call_method("validate_python", Args::new(&[data], &keywords));
    };
    let options = ValidateOptions {
        self_instance: Some(model.clone()),
        ..ValidateOptions::default()
    };
    native.validate_python(&data, &options)
}

pub(super) fn model_validate(class: &Class, args: Args) -> Result<Value> {
    let ([input], [], _) =
        args.bind_method("BaseModel.model_validate", ["obj"], [], VALIDATE_OPTIONS)?;
    validate(class, PYTHON, ("obj", input), args)
}

pub(super) fn model_validate_json(class: &Class, args: Args) -> Result<Value> {
    let [options @ .., _] = VALIDATE_OPTIONS;
    let ([input], [], _) =
        args.bind_method("BaseModel.model_validate_json", ["json_data"], [], options)?;
    validate(class, JSON, ("json_data", input), args)
}

pub(super) fn model_validate_strings(class: &Class, args: Args) -> Result<Value> {
    let [options @ .., _] = VALIDATE_OPTIONS;
    let ([input], [], _) =
        args.bind_method("BaseModel.model_validate_strings", ["obj"], [], options)?;
    validate(class, STRINGS, ("obj", input), args)
}

/// Calls a method of the validator with the input, and the other keywords as they are.
fn validate(
    class: &Class,
    Method(name, native): Method,
    input: (&str, &Value),
    args: Args,
) -> Result<Value> {
    let is = |keyword, flag| args.keyword(keyword).and_then(Value::as_bool) == Some(flag);
    if is("by_alias", false) && !is("by_name", true) {
        return Err(user_error(
            Code::ValidateByAliasAndNameFalse,
            "At least one of `by_alias` or `by_name` must be set to True.",
        ));
    }
    let validator = validator(class)?;
    if let (Some(validator), []) = (validator.downcast(), args.keywords) {
        return native(validator, input.1, &ValidateOptions::default());
    }
    let options = args.keywords.iter().filter(|(name, _)| name != input.0);
    let options: Vec<(Str, Value)> = options.cloned().collect();
    validator.call_method(name, Args::new(std::slice::from_ref(input.1), &options))
}

pub(super) fn model_dump(this: &Value, args: Args) -> Result<Value> {
    let method = "BaseModel.model_dump";
    no_positional(method, args)?;
    dump_python(method, &serializer(this)?, this, args.keywords)
}

pub(super) fn model_dump_json(this: &Value, args: Args) -> Result<Value> {
    let method = "BaseModel.model_dump_json";
    no_positional(method, args)?;
    Ok(dump_json(method, &serializer(this)?, this, args.keywords)?.into())
}

/// The signature of a model that is not built yet, as Pydantic's source spells it.
pub(super) fn bare_signature() -> Result<Value> {
    let data = Parameter {
        kind: ParameterKind::VarKeyword,
        annotation: Some("Any".into()),
        ..Parameter::plain("data")
    };
    let signature = Signature {
        parameters: vec![data],
        return_annotation: Some("None".into()),
    };
    Ok(signature.into_value())
}

/// `inspect.signature(model)`.
pub(super) fn signature(model: &Model) -> Result<Value> {
    let parameter = |name: &str, kind, annotation| Parameter {
        name: name.into(),
        kind,
        default: None,
        annotation,
    };
    let this = parameter("self", ParameterKind::PositionalOnly, None);
    let init = match model.class().find("__init__".into()) {
        Some((owner, _)) if owner.is(&ROOT_MODEL) => {
            let annotation = Some("RootModelRootType".into());
            let root = Parameter {
                default: Some(undefined()),
                ..parameter("root", ParameterKind::PositionalOrKeyword, annotation)
            };
            vec![
                this,
                root,
                parameter("data", ParameterKind::VarKeyword, None),
            ]
        }
        Some((owner, init)) if !owner.is(&BASE_MODEL) => inspect::signature(&init)?.parameters,
        _ => vec![
            this,
            parameter("data", ParameterKind::VarKeyword, Some(typing::any())),
        ],
    };
    class_signature(&init, &model.fields(), &model.config()?)
}
