//! What scripts see of serializers: `SchemaSerializer`, `to_json`, and the objects given to
//! serializer functions.

mod arguments;
mod entry_points;
mod handler;
mod info;
mod lazy_items;

pub use entry_points::{
    SCHEMA_SERIALIZER, dump_json, dump_python, to_json_function, to_jsonable_python_function,
};
pub(super) use handler::Handler;
pub use handler::SERIALIZATION_CALLABLE;
pub(super) use info::Info;
pub use info::SERIALIZATION_INFO;
pub(super) use lazy_items::LazyItems;
