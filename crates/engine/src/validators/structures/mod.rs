//! Validators of things with named parts: models, dataclasses, typed dicts, named tuples and calls.

mod arguments;
mod bound_arguments;
mod call;
mod class;
mod dataclass;
mod dataclass_args;
mod field;
mod model;
mod model_fields;
mod named_tuple;
mod parts;
mod plain_fields;
mod reader;
mod streamed_fields;
mod typed_dict;

pub(super) use arguments::Arguments;
pub(super) use bound_arguments::BoundArguments;
pub(super) use call::Call;
pub(super) use class::Reused;
pub(super) use dataclass::Dataclass;
pub(super) use dataclass_args::DataclassArgs;
pub(super) use model::Model;
pub(super) use model_fields::ModelFields;
pub(super) use named_tuple::NamedTuple;
pub(super) use typed_dict::TypedDict;
