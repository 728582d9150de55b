//! Pydantic's core schema, validators, serializers and JSON Schema.
//!
//! A [`Validator`] is built once from a [`CoreSchema`](schema::CoreSchema). The engine knows no
//! interpreter: it calls validator functions as it would any [`Value`](modelpad_value::Value), so
//! a Rust program can use it alone.
//!
//! ```
//! use modelpad_engine::schema::*;
//! use modelpad_engine::value::ClassDef;
//! use modelpad_engine::{ValidateOptions, ValidationError, Validator};
//!
//! static OVEN: ClassDef = ClassDef::new("kitchen", "Oven").with_dict();
//!
//! let degrees = IntSchema { le: Some(300.into()), ..Default::default() };
//! let field = ModelField { schema: SchemaKind::Int(degrees).into(), ..Default::default() };
//! let fields = ModelFieldsSchema { fields: vec![("degrees".into(), field)], ..Default::default() };
//! let model = ModelSchema {
//!     cls: OVEN.class().into(),
//!     schema: SchemaKind::ModelFields(fields).into(),
//!     ..Default::default()
//! };
//! let validator = Validator::build(&SchemaKind::Model(model).into(), None)?;
//! let options = ValidateOptions::default();
//!
//! let oven = validator.validate_json_bytes(br#"{"degrees": "180"}"#, &options)?;
//! assert_eq!(oven.attr("degrees")?.as_i64(), Some(180));
//!
//! let refused = validator.validate_assignment(&oven, &"degrees".into(), &450.into(), &options);
//! let error = ValidationError::of(&refused.unwrap_err()).unwrap();
//! assert_eq!(error.title, "Oven");
//! assert_eq!(error.errors[0].kind.name(), "less_than_equal");
//! assert_eq!(oven.attr("degrees")?.as_i64(), Some(180));
//! # Ok::<(), modelpad_engine::value::Exception>(())
//! ```
//!
//! What this documentation shows keeps working in later releases, if structs are made with
//! `..Default::default()` and matches have a `_` arm. The hidden modules serve `modelpad-pydantic`.

pub mod errors;
#[doc(hidden)]
pub mod extract;
mod input;
pub mod instance;
pub mod json_schema;
#[doc(hidden)]
pub mod objects;
pub mod schema;
pub mod sentinels;
pub mod serializers;
mod state;
pub mod trace;
pub mod url;
#[doc(hidden)]
pub mod v1;
mod validator;
mod validators;

pub use errors::ValidationError;
pub use input::{StringCache, from_json};
pub use jiter::PartialMode;
pub use modelpad_value as value;
pub use objects::ArgsKwargs;
pub use state::{Exactness, InputType, ValidateOptions, partial_mode};
pub use validator::{SCHEMA_VALIDATOR, Validator};
pub use validators::RECURSION_LIMIT;

/// The `__module__` of the classes that `pydantic_core` implements natively.
pub const CORE_MODULE: &str = "pydantic_core._pydantic_core";
