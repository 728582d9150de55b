//! The named parts of models, dataclasses, typed dicts, named tuples and calls.

use modelpad_value::{Str, Value};

use super::keys::keyed;
use super::{CoreSchema, Metadata, ParameterMode};

/// One step into nested input, in an alias or in the location of an error.
#[derive(Clone, Debug, PartialEq)]
pub enum PathItem {
    /// A dict key or attribute.
    Key(Str),
    /// A list position, counted from the end when negative.
    Index(i64),
}

impl PathItem {
    /// The key or the position.
    pub fn to_value(&self) -> Value {
        match self {
            Self::Key(key) => key.into(),
            Self::Index(index) => Value::Int(*index),
        }
    }
}

impl From<&Str> for PathItem {
    fn from(key: &Str) -> Self {
        Self::Key(key.clone())
    }
}

impl From<&str> for PathItem {
    fn from(key: &str) -> Self {
        Self::Key(key.into())
    }
}

impl From<usize> for PathItem {
    fn from(index: usize) -> Self {
        Self::Index(index as i64)
    }
}

/// A key that is neither a string nor an integer stands as its repr.
impl From<&Value> for PathItem {
    fn from(key: &Value) -> Self {
        match (key.as_str(), key.as_i64()) {
            (Some(key), _) => key.into(),
            (_, Some(index)) => Self::Index(index),
            _ => Self::Key(format!("{key:?}").into()),
        }
    }
}

/// The way to a value in nested input.
pub type AliasPath = Vec<PathItem>;

/// Where a field's value is looked for.
#[derive(Clone, PartialEq)]
pub enum ValidationAlias {
    /// Under another key.
    Name(Str),
    /// At the end of a path.
    Path(AliasPath),
    /// At the end of the first of several paths that leads somewhere.
    Choices(Vec<AliasPath>),
}

impl ValidationAlias {
    /// Every path to try, in order.
    pub fn paths(&self) -> Vec<AliasPath> {
        match self {
            Self::Name(name) => vec![vec![PathItem::Key(name.clone())]],
            Self::Path(path) => vec![path.clone()],
            Self::Choices(paths) => paths.clone(),
        }
    }
}

keyed! {
    /// `model-field`
    pub struct ModelField {
        schema: CoreSchema,
        validation_alias: Option<ValidationAlias>,
        serialization_alias: Option<Str>,
        serialization_exclude: Option<bool>,
        serialization_exclude_if: Option<Value>,
        frozen: Option<bool>,
        metadata: Option<Metadata>,
    }

    /// `typed-dict-field`
    pub struct TypedDictField {
        schema: CoreSchema,
        required: Option<bool>,
        validation_alias: Option<ValidationAlias>,
        serialization_alias: Option<Str>,
        serialization_exclude: Option<bool>,
        serialization_exclude_if: Option<Value>,
        metadata: Option<Metadata>,
    }

    /// `dataclass-field`
    pub struct DataclassField {
        name: Str,
        schema: CoreSchema,
        kw_only: Option<bool>,
        init: Option<bool>,
        init_only: Option<bool>,
        validation_alias: Option<ValidationAlias>,
        serialization_alias: Option<Str>,
        serialization_exclude: Option<bool>,
        serialization_exclude_if: Option<Value>,
        metadata: Option<Metadata>,
        frozen: Option<bool>,
    }

    /// `named-tuple-field`
    pub struct NamedTupleField {
        name: Str,
        schema: CoreSchema,
        validation_alias: Option<ValidationAlias>,
        metadata: Option<Metadata>,
    }

    /// `computed-field`
    pub struct ComputedField {
        property_name: Str,
        return_schema: CoreSchema,
        alias: Option<Str>,
        serialization_exclude_if: Option<Value>,
        metadata: Option<Metadata>,
    }

    /// A parameter of `arguments` or `arguments-v3`.
    pub struct ArgumentsParameter {
        name: Str,
        schema: CoreSchema,
        mode: Option<ParameterMode>,
        alias: Option<ValidationAlias>,
    }
}
