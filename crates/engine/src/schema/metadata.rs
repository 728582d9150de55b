//! The `metadata` key: notes for JSON Schema and union building, which validation never reads.

use modelpad_value::{Dict, Result, Value};

use super::slots::Item;
use crate::extract;

const JS_FUNCTIONS: &str = "pydantic_js_functions";
const JS_ANNOTATION_FUNCTIONS: &str = "pydantic_js_annotation_functions";
const JS_PREFER_POSITIONAL: &str = "pydantic_js_prefer_positional_arguments";
const JS_UPDATES: &str = "pydantic_js_updates";
const JS_EXTRA: &str = "pydantic_js_extra";
const UNION_TAG: &str = "pydantic_internal_union_tag_key";
const UNION_DISCRIMINATOR: &str = "pydantic_internal_union_discriminator";

/// The metadata of a schema or field.
#[derive(Clone, Default)]
pub struct Metadata {
    /// `(schema, handler)` functions of the type itself, such as `__get_pydantic_json_schema__`.
    pub js_functions: Vec<Value>,
    /// `(schema, handler)` functions from `Annotated` metadata, which run outside the others.
    pub js_annotation_functions: Vec<Value>,
    /// Whether the JSON Schema of arguments is an array where it could be an object too.
    pub js_prefer_positional_arguments: Option<bool>,
    /// Keys to set in the JSON Schema. Clones share this dict: replace it, never change it.
    pub js_updates: Option<Dict>,
    /// `json_schema_extra`: a dict or a function.
    pub js_extra: Option<Value>,
    /// The `Tag` of a union member.
    pub union_tag: Option<Value>,
    /// A discriminator that waits for the union's members to be defined.
    pub union_discriminator: Option<Value>,
    /// Keys of the user's own.
    pub other: Vec<(Value, Value)>,
}

impl Metadata {
    /// Whether the dict form would be empty.
    pub fn is_empty(&self) -> bool {
        self.js_functions.is_empty()
            && self.js_annotation_functions.is_empty()
            && self.js_prefer_positional_arguments.is_none()
            && self.js_updates.is_none()
            && self.js_extra.is_none()
            && self.union_tag.is_none()
            && self.union_discriminator.is_none()
            && self.other.is_empty()
    }

    /// Pydantic's dict form.
    pub fn to_value(&self) -> Value {
        let dict = Dict::new();
        for (key, value) in &self.other {
            // These keys came out of a dict, so they hash.
            let _ = dict.insert(key.clone(), value.clone());
        }
        let list = |functions: &Vec<Value>| (!functions.is_empty()).then(|| functions.to_value());
        let known = [
            (JS_FUNCTIONS, list(&self.js_functions)),
            (JS_ANNOTATION_FUNCTIONS, list(&self.js_annotation_functions)),
            (
                JS_PREFER_POSITIONAL,
                self.js_prefer_positional_arguments.map(Value::Bool),
            ),
            (JS_UPDATES, self.js_updates.clone().map(Value::Dict)),
            (JS_EXTRA, self.js_extra.clone()),
            (UNION_TAG, self.union_tag.clone()),
            (UNION_DISCRIMINATOR, self.union_discriminator.clone()),
        ];
        for (key, value) in known {
            if let Some(value) = value {
                dict.set_name(key, value);
            }
        }
        Value::Dict(dict)
    }

    /// Reads Pydantic's dict form.
    pub fn from_value(value: &Value) -> Result<Self> {
        let mut metadata = Self::default();
        for (key, value) in extract::dict(value)?.iter() {
            match key.as_str().map(|key| key.as_str()) {
                Some(JS_FUNCTIONS) => metadata.js_functions = Item::from_value(&value)?,
                Some(JS_ANNOTATION_FUNCTIONS) => {
                    metadata.js_annotation_functions = Item::from_value(&value)?;
                }
                Some(JS_PREFER_POSITIONAL) => {
                    metadata.js_prefer_positional_arguments = Some(Item::from_value(&value)?);
                }
                Some(JS_UPDATES) => metadata.js_updates = Some(extract::dict(&value)?),
                Some(JS_EXTRA) => metadata.js_extra = Some(value),
                Some(UNION_TAG) => metadata.union_tag = Some(value),
                Some(UNION_DISCRIMINATOR) => metadata.union_discriminator = Some(value),
                _ => metadata.other.push((key, value)),
            }
        }
        Ok(metadata)
    }
}

impl Item for Metadata {
    fn to_value(&self) -> Value {
        Metadata::to_value(self)
    }

    fn from_value(value: &Value) -> Result<Self> {
        Metadata::from_value(value)
    }
}
