//! The members of native classes.

use crate::builtins::{Access, Accessor, ClassMethod, NativeFunction, Slot};
use crate::{Args, Class, ClassDef, Result, Str, Value};

/// One entry in the table of a [`ClassDef`]. In each, `this` is the receiver.
pub struct Member {
    pub(crate) name: &'static str,
    kind: Kind,
}

pub(crate) type Getter = fn(&Value) -> Result<Value>;
pub(crate) type Setter = fn(&Value, Value) -> Result<()>;

/// The Rust function behind a native Python function, by how it takes its arguments.
#[derive(Clone, Copy)]
pub(crate) enum Body {
    Function(fn(Args) -> Result<Value>),
    Method(fn(&Value, Args) -> Result<Value>),
    Nullary(Getter),
    Unary(fn(&Value, &Value) -> Result<Value>),
    OnClass(fn(&Class, Args) -> Result<Value>),
    Constructor(fn(&Class, Args) -> Result<Value>),
}

enum Kind {
    Function(Body),
    Accessor(Access),
    Slot,
    None,
}

impl Member {
    const fn new(name: &'static str, kind: Kind) -> Self {
        Self { name, kind }
    }

    /// A method: `|this, args|`.
    pub const fn method(name: &'static str, body: fn(&Value, Args) -> Result<Value>) -> Self {
        Self::new(name, Kind::Function(Body::Method(body)))
    }

    /// A method with no arguments: `|this|`.
    pub const fn nullary(name: &'static str, body: fn(&Value) -> Result<Value>) -> Self {
        Self::new(name, Kind::Function(Body::Nullary(body)))
    }

    /// A method with one positional argument: `|this, other|`.
    pub const fn unary(name: &'static str, body: fn(&Value, &Value) -> Result<Value>) -> Self {
        Self::new(name, Kind::Function(Body::Unary(body)))
    }

    /// A class method: `|class, args|`.
    pub const fn class_method(name: &'static str, body: fn(&Class, Args) -> Result<Value>) -> Self {
        Self::new(name, Kind::Function(Body::OnClass(body)))
    }

    /// A static method: `|args|`.
    pub const fn static_method(name: &'static str, body: fn(Args) -> Result<Value>) -> Self {
        Self::new(name, Kind::Function(Body::Function(body)))
    }

    /// `__new__`: `|class, args|`. It should end with [`Class::wrap`], so that subclasses work.
    pub const fn constructor(body: fn(&Class, Args) -> Result<Value>) -> Self {
        Self::new("__new__", Kind::Function(Body::Constructor(body)))
    }

    /// A read-only attribute: `|this|`.
    pub const fn getter(name: &'static str, get: fn(&Value) -> Result<Value>) -> Self {
        Self::new(name, Kind::Accessor(Access::ReadOnly(get)))
    }

    /// An attribute that is computed unless the instance's `__dict__` has it: `|this|`.
    pub const fn fallback(name: &'static str, get: fn(&Value) -> Result<Value>) -> Self {
        Self::new(name, Kind::Accessor(Access::Fallback(get)))
    }

    /// A writable attribute: `|this|` and `|this, value|`.
    pub const fn property(
        name: &'static str,
        get: fn(&Value) -> Result<Value>,
        set: fn(&Value, Value) -> Result<()>,
    ) -> Self {
        Self::new(name, Kind::Accessor(Access::ReadWrite(get, set)))
    }

    /// A class attribute, such as `date.min`, computed each time it is read.
    pub const fn constant(name: &'static str, get: fn() -> Result<Value>) -> Self {
        Self::new(name, Kind::Accessor(Access::Constant(get)))
    }

    /// One of `__slots__`, stored in [`Instance::slot`](crate::Instance::slot).
    pub const fn slot(name: &'static str) -> Self {
        Self::new(name, Kind::Slot)
    }

    /// A class attribute that is `None`, as `__hash__` is on an unhashable class.
    pub const fn none(name: &'static str) -> Self {
        Self::new(name, Kind::None)
    }

    pub(super) fn to_value(&self, owner: &'static ClassDef) -> Value {
        let name = self.name;
        match self.kind {
            Kind::Function(body) => {
                let function = NativeFunction::member(owner, name, body);
                match body {
                    Body::OnClass(_) => ClassMethod::wrap(function),
                    _ => function,
                }
            }
            Kind::Accessor(access) => Value::object(Accessor {
                owner,
                name,
                access,
            }),
            Kind::Slot => Slot::declare(owner.name.into(), Str::intern(name)),
            Kind::None => Value::None,
        }
    }
}
