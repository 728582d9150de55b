//! What checks a value of a type that has no parts.

use modelpad_engine::schema::{ClassCheckSchema, CoreSchema, LiteralSchema, SchemaKind};
use modelpad_engine::v1::Wants;
use modelpad_python::types::collections_abc::HASHABLE;
use modelpad_python::types::typing::{self, Form};
use modelpad_value::builtins::{OBJECT, TYPE};
use modelpad_value::exception::USER_WARNING;
use modelpad_value::{Args, Class, Result, Value, run, runtime_error};

use super::{scalars, structures};
use crate::v1::model::BASE_MODEL;
use crate::v1::support::{is_on, overrides};
use crate::v1::types::standard;
use crate::v1::validators::wants_of;
use crate::v1::{dataclasses, hints};

/// One step in checking a value.
#[derive(Clone)]
pub(in crate::v1) enum Check {
    /// A schema that no config changes.
    Fixed(CoreSchema),
    /// A class that the engine knows, with constraints from its attributes and from the config.
    Scalar(Class),
    Model(Class),
    Function(Value, Wants),
}

impl Check {
    fn function(function: Value) -> Result<Self> {
        Ok(Self::Function(function.clone(), wants_of(&function)?))
    }
}

pub(in crate::v1) fn checks_for(annotation: &Value, config: &Value) -> Result<Vec<Check>> {
    let fixed = |kind| Ok(vec![Check::Fixed(CoreSchema::new(kind))]);
    match typing::form(annotation) {
        _ if hints::is_any(annotation) || hints::is_reference(annotation) => Ok(Vec::new()),
        _ if hints::is_none(annotation) => fixed(SchemaKind::None),
        _ if hints::is_callable(annotation) => fixed(SchemaKind::Callable),
        Form::TypeVar(_) => Ok(Vec::new()),
        Form::Literal(values) => fixed(SchemaKind::Literal(LiteralSchema {
            expected: values.to_vec(),
        })),
        Form::Class(class) if class.is(&TYPE) => fixed(subclass_of(None)),
        Form::Generic { origin, args } if origin.is(&TYPE) => fixed(subclass_of(
            args.first()
                .and_then(Value::as_class)
                .filter(|it| !it.is(&typing::ANY)),
        )),
        Form::Class(class) => class_checks(class, config),
        _ if let Some(class) = dataclasses::behind_proxy(annotation) => class_checks(class, config),
        _ => Err(runtime_error(format!(
            "error checking inheritance of {annotation:?} (type: {})",
            hints::display(annotation)?
        ))),
    }
}

fn subclass_of(class: Option<&Class>) -> SchemaKind {
    SchemaKind::IsSubclass(ClassCheckSchema {
        cls: class.map_or_else(|| (&OBJECT).into(), Value::from),
        cls_repr: class.map(Class::name),
    })
}

fn class_checks(class: &Class, config: &Value) -> Result<Vec<Check>> {
    let this = Value::from(class);
    let is_customized = overrides(class, "__get_validators__");
    if class.inherits(&BASE_MODEL) && !is_customized {
        return Ok(vec![Check::Model(class.clone())]);
    }
    if scalars::is_constrained(class) && !is_customized && !overrides(class, "validate") {
        return Ok(vec![Check::Scalar(class.clone())]);
    }
    if class.lookup("__get_validators__").is_some() {
        let functions = this
            .call_method("__get_validators__", Args::NONE)?
            .to_vec()?;
        return functions
            .into_iter()
            .filter(|it| !it.is_none())
            .map(Check::function)
            .collect();
    }
    if dataclasses::is_plain_dataclass(class) {
        dataclasses::make_validated(class, config)?;
        return class_checks(class, config);
    }
    let function = match structures::validator(class, config)? {
        None if class.is(&HASHABLE) => Some(standard::hashable_validator()),
        None => standard::validator(class),
        found => found,
    };
    if let Some(function) = function {
        return Ok(vec![Check::Function(function, Wants::default())]);
    }
    if scalars::kind_of(class).is_some() {
        return Ok(vec![Check::Scalar(class.clone())]);
    }
    if is_on(config, "arbitrary_types_allowed")? {
        let keys = ClassCheckSchema {
            cls: this,
            cls_repr: Some(class.name()),
        };
        return Ok(vec![Check::Fixed(CoreSchema::new(SchemaKind::IsInstance(
            keys,
        )))]);
    }
    if class.lookup("__pydantic_core_schema__").is_some() {
        let message = format!(
            "Mixing V1 and V2 models is not supported. `{}` is a V2 model.",
            class.name()
        );
        run::warn(&USER_WARNING.class(), &message, 1)?;
    }
    Err(runtime_error(format!(
        "no validator found for {this:?}, see `arbitrary_types_allowed` in Config"
    )))
}
