//! The `serialization` key: how a value is dumped, where that differs from how it is validated.

use modelpad_value::{Result, Str, Value};

use super::keys::{self, Edge, Keyed, Rewrite, keyed};
use super::slots::Item;
use super::{CoreSchema, WhenUsed};
use crate::extract;

keyed! {
    /// `function-plain` and `function-wrap`
    pub struct FunctionSerSchema {
        function: Value,
        is_field_serializer: Option<bool>,
        info_arg: Option<bool>,
        /// What the handler of a wrap function serializes with.
        schema: Option<CoreSchema>,
        return_schema: Option<CoreSchema>,
        /// `always` when absent.
        when_used: Option<WhenUsed>,
    }

    /// `format`
    pub struct FormatSerSchema {
        formatting_string: Str,
        /// `json-unless-none` when absent.
        when_used: Option<WhenUsed>,
    }

    /// `to-string`
    pub struct ToStringSerSchema {
        /// `json-unless-none` when absent.
        when_used: Option<WhenUsed>,
    }

    /// `include-exclude-sequence` and `include-exclude-dict`
    pub struct FilterSerSchema {
        include: Option<Value>,
        exclude: Option<Value>,
    }
}

/// A serialization schema.
#[derive(Clone)]
pub enum SerSchema {
    /// `function-plain`
    FunctionPlain(FunctionSerSchema),
    /// `function-wrap`
    FunctionWrap(FunctionSerSchema),
    /// `format`
    Format(FormatSerSchema),
    /// `to-string`
    ToString(ToStringSerSchema),
    /// `include-exclude-sequence`
    FilterSequence(FilterSerSchema),
    /// `include-exclude-dict`
    FilterDict(FilterSerSchema),
    /// Serialize as this core schema would. `simple_ser_schema` and `model_ser_schema` give one.
    Schema(CoreSchema),
}

impl SerSchema {
    /// The `type` key.
    pub fn type_name(&self) -> &'static str {
        match self {
            Self::FunctionPlain(_) => "function-plain",
            Self::FunctionWrap(_) => "function-wrap",
            Self::Format(_) => "format",
            Self::ToString(_) => "to-string",
            Self::FilterSequence(_) => "include-exclude-sequence",
            Self::FilterDict(_) => "include-exclude-dict",
            Self::Schema(schema) => schema.type_name(),
        }
    }

    /// Pydantic's dict form.
    pub fn to_value(&self) -> Value {
        let keyed: &dyn Keyed = match self {
            Self::FunctionPlain(schema) | Self::FunctionWrap(schema) => schema,
            Self::Format(schema) => schema,
            Self::ToString(schema) => schema,
            Self::FilterSequence(schema) | Self::FilterDict(schema) => schema,
            Self::Schema(schema) => return schema.to_value(),
        };
        Value::Dict(keys::to_dict(Some(self.type_name()), keyed))
    }

    /// Reads Pydantic's dict form.
    pub fn from_value(value: &Value) -> Result<Self> {
        let type_name = extract::dict(value)?.get_name("type");
        let type_name = extract::str(&type_name.ok_or_else(|| keys::missing_key("type"))?)?;
        Ok(match &*type_name {
            "function-plain" => Self::FunctionPlain(keys::from_dict(value)?),
            "function-wrap" => Self::FunctionWrap(keys::from_dict(value)?),
            "format" => Self::Format(keys::from_dict(value)?),
            "to-string" => Self::ToString(keys::from_dict(value)?),
            "include-exclude-sequence" => Self::FilterSequence(keys::from_dict(value)?),
            "include-exclude-dict" => Self::FilterDict(keys::from_dict(value)?),
            _ => Self::Schema(CoreSchema::from_value(value)?),
        })
    }
}

impl Item for SerSchema {
    fn to_value(&self) -> Value {
        SerSchema::to_value(self)
    }

    fn from_value(value: &Value) -> Result<Self> {
        SerSchema::from_value(value)
    }

    fn each_schema(&self, visit: &mut dyn FnMut(Edge, &CoreSchema)) {
        match self {
            Self::FunctionPlain(function) | Self::FunctionWrap(function) => {
                function.each_schema(&mut |key, _, schema| {
                    visit(Edge::Name(Str::from(key)), schema);
                });
            }
            Self::Schema(schema) => visit(Edge::Only, schema),
            _ => {}
        }
    }

    fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()> {
        match self {
            Self::FunctionPlain(function) | Self::FunctionWrap(function) => {
                function.each_schema_mut(rewrite)
            }
            Self::Schema(schema) => rewrite(schema),
            _ => Ok(()),
        }
    }
}
