//! Python exceptions, which are also this workspace's error type.

mod classes;
mod group;
mod members;

use std::fmt;
use std::rc::Rc;

pub use classes::*;

use crate::{Class, ClassDef, Instance, List, Object, Str, Tuple, Value};

/// The result of anything that may raise.
pub type Result<T, E = Exception> = std::result::Result<T, E>;

/// A raised exception: an instance of `BaseException`.
#[derive(Clone)]
pub struct Exception(Instance);

const PAYLOAD: &str = "<payload>";

impl Exception {
    /// An instance of `class` with these `args`. Its `__init__` is not called.
    pub fn new(class: Class, args: impl IntoIterator<Item = Value>) -> Self {
        let slots = [(Str::intern("args"), Value::tuple(args))];
        Self(Instance::from_parts(class, None, slots))
    }

    /// An exception that carries Rust data, which [`payload`](Self::payload) gives back.
    pub fn with_payload(class: Class, payload: impl Object) -> Self {
        let slots = [(Str::intern(PAYLOAD), Value::object(payload))];
        Self(Instance::from_parts(class, None, slots))
    }

    /// The exception that `value` is, if it is one.
    pub fn from_value(value: &Value) -> Option<Self> {
        let instance = value.as_instance()?;
        value.is_a(&BASE_EXCEPTION).then(|| Self(instance.clone()))
    }

    /// The exception as a value.
    pub fn value(&self) -> Value {
        self.0.clone().into()
    }

    /// The instance, for its slots and `__dict__`.
    pub fn instance(&self) -> &Instance {
        &self.0
    }

    /// The exception's class.
    pub fn class(&self) -> Class {
        self.0.class()
    }

    /// Whether `except def:` would catch it: `error.is_a(&VALUE_ERROR)`.
    pub fn is_a(&self, def: &ClassDef) -> bool {
        self.class().inherits(def)
    }

    /// Whether it ends the run, so that no `except` clause may catch it.
    pub fn is_fatal(&self) -> bool {
        self.is_a(&LIMIT_EXCEEDED) || self.is_a(&CANCELLED)
    }

    /// The Rust data that the exception carries.
    pub fn payload<T: Object>(&self) -> Option<Rc<T>> {
        self.0.slot(PAYLOAD)?.downcast_rc()
    }

    /// Gives the exception Rust data to carry.
    pub fn set_payload(&self, payload: impl Object) {
        self.0.set_slot(PAYLOAD, Value::object(payload));
    }

    /// `args`.
    pub fn args(&self) -> Tuple {
        let args = self.0.slot("args").unwrap_or_default();
        args.as_tuple().cloned().unwrap_or_default()
    }

    /// `str(self)`, or what a traceback prints when that fails.
    pub fn message(&self) -> Str {
        let message = self.value().str();
        message.unwrap_or_else(|_| "<exception str() failed>".into())
    }

    /// `__cause__`.
    pub fn cause(&self) -> Option<Exception> {
        Self::from_value(&self.0.slot("__cause__")?)
    }

    /// Sets `__cause__` and suppresses the context, as `raise self from cause` does.
    pub fn set_cause(&self, cause: Option<Exception>) {
        self.0.set_slot("__cause__", cause);
        self.0.set_slot("__suppress_context__", true);
    }

    /// `raise self from cause`.
    pub fn caused_by(self, cause: Exception) -> Self {
        self.set_cause(Some(cause));
        self
    }

    /// `__context__`.
    pub fn context(&self) -> Option<Exception> {
        Self::from_value(&self.0.slot("__context__")?)
    }

    /// Sets `__context__`.
    pub fn set_context(&self, context: Option<Exception>) {
        self.0.set_slot("__context__", context);
    }

    /// `__suppress_context__`.
    pub fn suppresses_context(&self) -> bool {
        matches!(self.0.slot("__suppress_context__"), Some(Value::Bool(true)))
    }

    /// `__traceback__`: `None`, or whatever the interpreter put there.
    pub fn traceback(&self) -> Value {
        self.0.slot("__traceback__").unwrap_or_default()
    }

    /// Sets `__traceback__`.
    pub fn set_traceback(&self, traceback: Value) {
        self.0.set_slot(&Str::intern("__traceback__"), traceback);
    }

    /// `add_note(note)`.
    pub fn add_note(&self, note: impl Into<Value>) {
        let dict = self.0.dict();
        match dict.get_name("__notes__") {
            Some(Value::List(notes)) => notes.push(note),
            _ => dict.set_name("__notes__", List::from(vec![note.into()])),
        }
    }

    /// Fills one of the class's slots, such as the `name` of a `NameError`.
    pub fn with_slot(self, name: &'static str, value: impl Into<Value>) -> Self {
        self.0.set_slot(&Str::intern(name), value);
        self
    }

    /// Sets the `obj` and `name` of an `AttributeError`, from which a traceback makes suggestions.
    pub fn about_attribute(self, object: &Value, name: &str) -> Self {
        self.with_slot("obj", object).with_slot("name", name)
    }
}

impl From<Exception> for Value {
    fn from(exception: Exception) -> Self {
        exception.0.into()
    }
}

/// The last line of a traceback: `ValueError: message`.
impl fmt::Display for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.class().full_name();
        let name = name.strip_prefix("__main__.").unwrap_or(&name);
        match self.message() {
            message if message.is_empty() => f.write_str(name),
            message => write!(f, "{name}: {message}"),
        }
    }
}

impl fmt::Debug for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Exception {}

/// A `TypeError`.
pub fn type_error(message: impl Into<Value>) -> Exception {
    TYPE_ERROR.error(message)
}

/// A `ValueError`.
pub fn value_error(message: impl Into<Value>) -> Exception {
    VALUE_ERROR.error(message)
}

/// An `AttributeError`.
pub fn attribute_error(message: impl Into<Value>) -> Exception {
    ATTRIBUTE_ERROR.error(message)
}

/// An `IndexError`.
pub fn index_error(message: impl Into<Value>) -> Exception {
    INDEX_ERROR.error(message)
}

/// A `KeyError` for `key`.
pub fn key_error(key: impl Into<Value>) -> Exception {
    KEY_ERROR.error(key)
}

/// An `OverflowError`.
pub fn overflow_error(message: impl Into<Value>) -> Exception {
    OVERFLOW_ERROR.error(message)
}

/// A `RuntimeError`.
pub fn runtime_error(message: impl Into<Value>) -> Exception {
    RUNTIME_ERROR.error(message)
}

/// The one error for what real Python does and modelpad does not. `except Exception` misses it.
/// `feature` completes "modelpad does not support ...".
pub fn unsupported(feature: impl fmt::Display) -> Exception {
    UNSUPPORTED.error(format!("modelpad does not support {feature}"))
}
