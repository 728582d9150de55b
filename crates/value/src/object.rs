//! The trait of native objects.

use std::any::Any;

use crate::{Args, Class, Dict, Result, Value};

/// A Python object whose state is a Rust struct.
///
/// Its behaviour comes from the members of its [`ClassDef`](crate::ClassDef), dunders included.
/// The optional methods here are shortcuts past that lookup, for the hottest types.
/// Any field that is mutable and can hold a [`Value`] must be a [`Shared`](crate::Shared).
pub trait Object: Any {
    /// The object's class, usually `SOME_CLASS_DEF.class()`.
    fn class(&self) -> Class;

    /// The object's `__dict__`, if it takes arbitrary attributes.
    fn dict(&self) -> Option<Dict> {
        None
    }

    /// Whether it binds to the instance when found on a class, as a function does.
    fn binds_as_method(&self) -> bool {
        false
    }

    /// A shortcut for `__call__`, which the class must still have for `callable()` to see.
    /// `this` is the value that holds `self`.
    fn call(&self, _this: &Value, _args: Args) -> Option<Result<Value>> {
        None
    }

    /// A shortcut for a call with `receiver` put before the other arguments.
    fn call_with(&self, _this: &Value, _receiver: &Value, _args: Args) -> Option<Result<Value>> {
        None
    }

    /// A shortcut for `__next__` that ends with `Ok(None)` instead of raising `StopIteration`.
    fn next(&self) -> Option<Result<Option<Value>>> {
        None
    }
}
