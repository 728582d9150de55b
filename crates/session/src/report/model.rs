//! Models as they stand after a run.

use modelpad_pydantic::Version;
use serde::Serialize;

use super::Span;

/// Something with a core schema: a model class, a dataclass or a type adapter.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Model {
    /// The name that the document has for it.
    pub name: String,
    /// What it is.
    pub kind: ModelKind,
    /// The Pydantic that made it. A text may use `pydantic.v1` under Pydantic 2.
    #[serde(serialize_with = "super::major_version")]
    pub version: Version,
    /// The step that defined it. A model from another file has none.
    pub span: Option<Span>,
    /// Its fields, inherited ones included.
    pub fields: Vec<Field>,
    /// The options that it or a base class sets. All others have their defaults.
    pub config: Vec<Setting>,
}

/// What a [`Model`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum ModelKind {
    /// A subclass of `BaseModel`.
    Model,
    /// A Pydantic dataclass.
    Dataclass,
    /// A `TypeAdapter`.
    Adapter,
}

/// One field of a model.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Field {
    /// The attribute's name.
    pub name: String,
    /// The keyword that the constructor takes it by: its alias, or else its name.
    pub keyword: String,
    /// Its type, as Python shows it.
    pub annotation: String,
    /// The repr of its default, or a call of its default factory. A required field has none.
    pub default: Option<String>,
}

/// The value of one config option, and where it comes from.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Setting {
    /// The option's name.
    pub option: String,
    /// Its value as Python source; for a function, its name.
    pub value: String,
    /// The name of the class that set it.
    pub set_by: String,
    /// What a base class sets it to, when the model sets it too.
    pub overrides: Option<String>,
}

impl Model {
    /// What the model or a base class sets an option to.
    pub fn setting(&self, option: &str) -> Option<&Setting> {
        self.config.iter().find(|setting| setting.option == option)
    }
}
