//! JSON Schema from a core schema.
//!
//! Scripts subclass `GenerateJsonSchema` and override any of its public methods. So the generator
//! is a Python object that reads the dict form of a core schema, and each step reaches the next
//! through that object's class ([`METHODS`]). What depends on Pydantic's own classes comes from a
//! [`Library`].

mod decimal_pattern;
mod definitions;
mod document;
mod generator;
mod hooks;
mod kinds;
mod methods;
mod naming;
mod tree;

use modelpad_value::exception::{RUNTIME_ERROR, USER_WARNING};
use modelpad_value::{Class, ClassDef, Dict, Exception, Instance, Result, Str, Value, run};

pub use generator::{DEFAULT_REF_TEMPLATE, Settings, config_in_force, initialize, with_config};
pub use hooks::GET_JSON_SCHEMA_HANDLER;
pub use kinds::defaults::no_default;
pub use kinds::table::SCHEMA_METHODS;
pub use methods::{METHODS, set_class_attributes};

use crate::schema::CoreSchema;
use crate::serializers::to_jsonable;

/// Which data a JSON Schema describes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum JsonSchemaMode {
    /// The JSON that is accepted.
    #[default]
    Validation,
    /// The JSON that is produced.
    Serialization,
}

impl JsonSchemaMode {
    /// The word that Pydantic uses.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Validation => "validation",
            Self::Serialization => "serialization",
        }
    }
}

/// What the generator needs from `import pydantic`. The defaults serve the engine used alone.
pub trait Library {
    /// The class of the error for a schema that JSON Schema cannot express.
    fn invalid_error(&self) -> Class {
        RUNTIME_ERROR.class()
    }

    /// The error for a generator that is asked for a second document.
    fn reuse_error(&self, message: String) -> Exception {
        RUNTIME_ERROR.error(message)
    }

    /// Issues a warning about something left out of the schema.
    fn warn(&self, message: &str) -> Result<()> {
        run::warn(&USER_WARNING.class(), message, 1)
    }

    /// The JSON form of a field's default, under `config`.
    fn encode_default(&self, default: &Value, _config: &Dict, _by_alias: bool) -> Result<Value> {
        to_jsonable(default)
    }

    /// A docstring without its indentation.
    fn description(&self, docstring: &Str) -> Result<Value> {
        Ok(docstring.trim().into())
    }

    /// Adds what a class and its config say of themselves: the title, the description and so on.
    fn describe_class(&self, json: &Dict, class: &Value, _config: &Dict) -> Result<()> {
        json.set_name("title", class.attr("__name__")?);
        Ok(())
    }
}

struct EngineAlone;

impl Library for EngineAlone {}

static GENERATOR: ClassDef = ClassDef::new("pydantic.json_schema", "GenerateJsonSchema")
    .with_dict()
    .members(METHODS)
    .members(SCHEMA_METHODS)
    .init(set_class_attributes);

/// The JSON Schema of `schema`, for a program that uses the engine alone.
///
/// ```
/// use modelpad_engine::json_schema::{JsonSchemaMode, generate};
/// use modelpad_engine::schema::{CoreSchema, IntSchema, SchemaKind};
///
/// let degrees = IntSchema { le: Some(300.into()), ..IntSchema::default() };
/// let json = generate(&CoreSchema::new(SchemaKind::Int(degrees)), JsonSchemaMode::Validation)?;
/// assert_eq!(json.repr()?, "{'maximum': 300, 'type': 'integer'}");
/// # Ok::<(), modelpad_value::Exception>(())
/// ```
pub fn generate(schema: &CoreSchema, mode: JsonSchemaMode) -> Result<Value> {
    let generator = Value::from(Instance::new(GENERATOR.class()));
    initialize(&generator, &EngineAlone, Settings::default())?;
    generator.call_method("generate", &[schema.to_value(), mode.as_str().into()])
}
