//! `BaseModel`, its metaclass, `RootModel` and `create_model`.

mod attributes;
mod base;
mod body;
mod collect;
mod compare;
mod complete;
mod construct;
mod copy;
mod create;
mod descriptors;
mod entry_points;
mod metaclass;
mod naming;
mod root;
mod state;
mod storage;

pub(crate) use base::BASE_MODEL;
pub(crate) use create::{create_model, make_class};
pub(crate) use metaclass::MODEL_METACLASS;
pub(crate) use root::{ROOT_MODEL, root_type_variable};
pub(crate) use state::{FIELDS, Model, ResolvedFields, fields_of, is_model_class};
pub(crate) use storage::{Parts, note_bypass};
