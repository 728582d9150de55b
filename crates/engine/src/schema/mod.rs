//! The core schema: what annotations compile to, and what validators and serializers are built from.
//!
//! Each struct mirrors one of the `TypedDict`s of `pydantic_core.core_schema`, with the keys in
//! Pydantic's order and `None` for a key that is absent.

mod config;
mod containers;
mod conversion;
mod fields;
mod keys;
mod kind;
mod metadata;
mod node;
mod options;
mod scalars;
mod serialization;
mod slots;
mod structures;
mod wrappers;

pub use config::CoreConfig;
pub use containers::{DictSchema, GeneratorSchema, ListSchema, TupleSchema};
pub use fields::{
    AliasPath, ArgumentsParameter, ComputedField, DataclassField, ModelField, NamedTupleField,
    PathItem, TypedDictField, ValidationAlias,
};
pub use keys::{Child, Edge, Keyed};
pub use kind::SchemaKind;
pub use metadata::Metadata;
pub use node::{CoreSchema, SchemaId, SchemaNode};
pub use options::*;
pub use scalars::*;
pub use serialization::*;
pub use structures::*;
pub use wrappers::*;
