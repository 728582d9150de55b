//! The modules that describe types and classes, with typed access to them from Rust.

pub mod abc;
pub mod annotated_types;
pub mod collections_abc;
pub mod dataclasses;
pub mod enums;
pub mod inspect;
pub(crate) mod named_tuple;
pub mod support;
mod types_module;
pub mod typing;

use modelpad_value::{ModuleDef, Result, Str, Value};

pub use types_module::new_class;
use typing::{TypeAlias, TypeVar, TypeVarKind};

pub(crate) static MODULES: &[&ModuleDef] = &[
    &abc::MODULE,
    &annotated_types::MODULE,
    &collections_abc::MODULE,
    &dataclasses::MODULE,
    &enums::MODULE,
    &inspect::MODULE,
    &types_module::MODULE,
    &typing::MODULE,
    &typing::EXTENSIONS,
];

// In what type parameter lists and `type` statements make, bounds, constraints, defaults and
// values are functions without arguments, called on first use.

pub(crate) fn new_type_var(
    name: Str,
    bound: Option<Value>,
    constraints: Option<Value>,
    default: Option<Value>,
) -> Result<Value> {
    Ok(TypeVar::declared(
        name,
        TypeVarKind::TypeVar,
        bound,
        constraints,
        default,
    ))
}

pub(crate) fn new_param_spec(name: Str, default: Option<Value>) -> Result<Value> {
    Ok(TypeVar::declared(
        name,
        TypeVarKind::ParamSpec,
        None,
        None,
        default,
    ))
}

pub(crate) fn new_type_var_tuple(name: Str, default: Option<Value>) -> Result<Value> {
    Ok(TypeVar::declared(
        name,
        TypeVarKind::TypeVarTuple,
        None,
        None,
        default,
    ))
}

pub(crate) fn new_type_alias(name: Str, type_params: Value, value: Value) -> Result<Value> {
    Ok(TypeAlias::declared(name, type_params.to_vec()?, value))
}

pub(crate) fn generic_base(type_params: Value) -> Result<Value> {
    typing::generic_base(type_params.expect_tuple()?)
}
