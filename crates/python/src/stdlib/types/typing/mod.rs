//! `typing` and `typing_extensions`. Rust code starts at [`form`].

mod alias;
mod bare;
mod build;
mod display;
mod exports;
mod extensions;
mod form;
mod forward_ref;
mod functions;
mod generic;
mod hints;
mod named;
mod protocol;
mod special;
mod substitute;
mod type_var;
mod typed_dict;

pub use super::named_tuple::{NamedTupleInfo, named_tuple};
pub use alias::{GENERIC_ALIAS, UNION_TYPE};
pub(super) use bare::flatten_callable;
pub(super) use build::type_argument;
pub use build::{
    annotated, any, generic_alias, literal, none_type, optional, pipe, union, with_args,
};
pub use display::type_repr;
pub(super) use exports::{EXTENSIONS, MODULE};
pub use extensions::{DOC, SENTINEL, no_default, no_extra_items};
pub use form::{Form, Qualifier, form, get_args, get_origin};
pub use forward_ref::{FORWARD_REF, evaluate, forward_ref};
pub use generic::{GENERIC, generic_base};
pub use hints::{module_globals, type_hints};
pub use named::{NewType, TypeAlias, lazy_type_alias};
pub use protocol::PROTOCOL;
pub use special::{ANY, Special, special};
pub use substitute::{bind_parameters, substitute, type_parameters};
pub use type_var::{TYPE_VAR, TypeVar, TypeVarKind};
pub use typed_dict::{TypedDictInfo, typed_dict};
