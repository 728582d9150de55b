//! What a decorator says about the function under it.

use modelpad_value::{Str, Value};

use crate::fields::ComputedField;

#[derive(Clone)]
pub(crate) enum Role {
    LegacyValidator(LegacyValidator),
    FieldValidator(FieldValidator),
    RootValidator(ValidatorMode),
    FieldSerializer(FieldSerializer),
    ModelSerializer(Serializer),
    ModelValidator(ValidatorMode),
    ComputedField(ComputedField),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ValidatorMode {
    Before,
    After,
    Wrap,
    Plain,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SerializerMode {
    Plain,
    Wrap,
}

/// The fields that a decorator names.
#[derive(Clone)]
pub(crate) struct Targets {
    pub fields: Vec<Str>,
    /// The `check_fields` argument. Only `False` lets a named field be missing.
    pub check_fields: Option<bool>,
}

#[derive(Clone)]
pub(crate) struct FieldValidator {
    pub targets: Targets,
    pub mode: ValidatorMode,
    pub json_schema_input_type: Option<Value>,
}

/// Pydantic 1's `@validator`.
#[derive(Clone)]
pub(crate) struct LegacyValidator {
    pub targets: Targets,
    pub mode: ValidatorMode,
    pub each_item: bool,
    pub always: bool,
}

#[derive(Clone)]
pub(crate) struct FieldSerializer {
    pub targets: Targets,
    pub serializer: Serializer,
}

#[derive(Clone)]
pub(crate) struct Serializer {
    pub mode: SerializerMode,
    pub return_type: Option<Value>,
    pub when_used: Value,
}

impl Role {
    /// The decorator as it is written.
    pub(super) fn decorator_name(&self) -> &'static str {
        match self {
            Self::LegacyValidator(_) => "@validator",
            Self::FieldValidator(_) => "@field_validator",
            Self::RootValidator(_) => "@root_validator",
            Self::FieldSerializer(_) => "@field_serializer",
            Self::ModelSerializer(_) => "@model_serializer",
            Self::ModelValidator(_) => "@model_validator",
            Self::ComputedField(_) => "@computed_field",
        }
    }
}

impl ValidatorMode {
    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Self::Before => "before",
            Self::After => "after",
            Self::Wrap => "wrap",
            Self::Plain => "plain",
        }
    }

    pub(super) fn parse(mode: &Value) -> Option<Self> {
        let text = mode.as_str()?;
        let modes = [Self::Before, Self::After, Self::Wrap, Self::Plain];
        modes.into_iter().find(|mode| text == mode.as_str())
    }
}

impl SerializerMode {
    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Wrap => "wrap",
        }
    }
}

impl Targets {
    /// Whether the decorator applies to a field, by its name or by `'*'`.
    pub(crate) fn includes(&self, field: &str) -> bool {
        self.fields.iter().any(|name| name == field || name == "*")
    }
}
