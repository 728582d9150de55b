//! Native classes that are dataclasses, as Pydantic's `Annotated` markers are.

use modelpad_python::types::dataclasses::{self, Options};
use modelpad_python::types::typing;
use modelpad_value::{Class, Dict, Value};

/// What instances of a record allow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Record {
    /// Hashed by their fields, which cannot be assigned.
    Frozen,
    /// Hashed by their fields, which can be assigned.
    Hashable,
    /// Not hashable, unless the class has a `__hash__` of its own.
    Mutable,
}

/// Makes a class a dataclass with these fields and defaults. For use in `ClassDef::init`.
pub(crate) fn declare(class: &Class, record: Record, fields: &[(&'static str, Option<Value>)]) {
    let annotations = fields.iter().map(|(name, _)| (*name, typing::any()));
    class.set("__annotations__", Dict::from_names(annotations));
    for (name, default) in fields {
        if let Some(default) = default {
            class.set(*name, default);
        }
    }
    let options = Options {
        frozen: record == Record::Frozen,
        unsafe_hash: record == Record::Hashable,
        ..Options::default()
    };
    // With these fields only one of the run's limits can fail this, and it fails the next step too.
    dataclasses::make(class, options).ok();
}
