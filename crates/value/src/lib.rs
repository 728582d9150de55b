//! Python values and classes: identity, equality, hash, repr.
//!
//! One [`Value`] type serves the interpreter and the validation engine, so sharing and mutation
//! behave as they do in Python. The state of a run is local to its thread (see [`run`]), which is
//! why `value.call(..)` or `value.repr()` can run user code without being handed an interpreter.
//!
//! A native type is a struct that implements [`Object`], and a [`ClassDef`] that lists its members:
//!
//! ```
//! use modelpad_value::{Class, ClassDef, Member, Object, Value};
//!
//! struct Oven {
//!     degrees: i64,
//! }
//!
//! static OVEN: ClassDef = ClassDef::new("kitchen", "Oven").members(&[
//!     Member::getter("degrees", |this| Ok(this.expect::<Oven>()?.degrees.into())),
//! ]);
//!
//! impl Object for Oven {
//!     fn class(&self) -> Class {
//!         OVEN.class()
//!     }
//! }
//!
//! let oven = Value::object(Oven { degrees: 180 });
//! assert_eq!(oven.attr("degrees")?.repr()?, "180");
//! # Ok::<(), modelpad_value::Exception>(())
//! ```

mod args;
pub mod builtins;
mod class;
mod containers;
mod convert;
pub mod exception;
mod instance;
mod module;
mod name;
mod object;
mod protocol;
pub mod run;
pub mod scalars;
mod shared;
mod value;

pub use args::Args;
pub use class::{Class, ClassDef, CollectionKind, Member};
pub use containers::{Bytes, Dict, List, Set, Str, Tuple};
pub use exception::{
    Exception, Result, attribute_error, index_error, key_error, overflow_error, runtime_error,
    type_error, unsupported, value_error,
};
pub use instance::{Instance, Layout, Packed};
pub use module::{Export, Module, ModuleDef};
pub use name::Name;
pub use num_bigint::BigInt;
pub use object::Object;
pub use protocol::{BinaryOp, CompareOp, Iter, UnaryOp, guard_repr, hash};
pub use shared::{Shared, release};
pub use value::Value;
