//! The one value type, and the ways to look inside it.

use std::any::Any;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::{
    Bytes, Class, ClassDef, Dict, Instance, List, Object, Result, Set, Str, Tuple, builtins, run,
    type_error,
};

/// Any Python value. Cloning one copies a reference, as assignment does in Python.
///
/// Matching on a variant tests for the exact built-in type. The `as_*` methods and
/// [`downcast`](Self::downcast) also accept instances of its subclasses.
#[derive(Clone, Default)]
// With a one-byte tag, copies move odd-sized pieces, which stalls the processor.
#[repr(u64)]
pub enum Value {
    /// `None`.
    #[default]
    None,
    /// `NotImplemented`.
    NotImplemented,
    /// `...`.
    Ellipsis,
    /// A `bool`.
    Bool(bool),
    /// An `int` that fits 64 bits.
    Int(i64),
    /// An `int` that does not fit 64 bits. `Value::from(BigInt)` keeps that rule.
    BigInt(Rc<BigInt>),
    /// A `float`.
    Float(f64),
    /// A `str`.
    Str(Str),
    /// A `bytes`.
    Bytes(Bytes),
    /// A `tuple`.
    Tuple(Tuple),
    /// A `list`.
    List(List),
    /// A `dict`.
    Dict(Dict),
    /// A `set`.
    Set(Set),
    /// A `frozenset`.
    FrozenSet(Set),
    /// A class.
    Class(Class),
    /// An instance that keeps its state in a `__dict__` or slots.
    Instance(Instance),
    /// An instance of a native type.
    Object(Rc<dyn Object>),
}

impl Value {
    /// Wraps a native object.
    pub fn object(object: impl Object) -> Self {
        Self::Object(Rc::new(object))
    }

    /// A `float` that has just been made, as by parsing.
    ///
    /// Floats are stored inline, so equal ones count as one object. Containers can tell one NaN
    /// from another by identity alone, so each new NaN gets a number in its spare bits.
    #[inline]
    pub fn new_float(float: f64) -> Self {
        thread_local! {
            static NANS: Cell<u32> = const { Cell::new(0) };
        }
        if !float.is_nan() {
            return Self::Float(float);
        }
        NANS.set(NANS.get().wrapping_add(1));
        let numbered = f64::from_bits(f64::NAN.to_bits() | u64::from(NANS.get()));
        Self::Float(numbered.copysign(float))
    }

    /// Builds a `list`.
    pub fn list<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    /// Builds a `tuple`.
    pub fn tuple<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::Tuple(items.into_iter().map(Into::into).collect())
    }

    /// `type(self)`.
    pub fn class(&self) -> Class {
        let def = match self {
            Self::None => &builtins::NONE_TYPE,
            Self::NotImplemented => &builtins::NOT_IMPLEMENTED_TYPE,
            Self::Ellipsis => &builtins::ELLIPSIS_TYPE,
            Self::Bool(_) => &builtins::BOOL,
            Self::Int(_) | Self::BigInt(_) => &builtins::INT,
            Self::Float(_) => &builtins::FLOAT,
            Self::Str(_) => &builtins::STR,
            Self::Bytes(_) => &builtins::BYTES,
            Self::Tuple(_) => &builtins::TUPLE,
            Self::List(_) => &builtins::LIST,
            Self::Dict(_) => &builtins::DICT,
            Self::Set(_) => &builtins::SET,
            Self::FrozenSet(_) => &builtins::FROZENSET,
            Self::Class(class) => return class.metaclass(),
            Self::Instance(instance) => return instance.class(),
            Self::Object(object) => return object.class(),
        };
        def.class()
    }

    /// `type(self).__name__`.
    pub fn type_name(&self) -> Str {
        self.class().name()
    }

    /// Whether the value's class is `def` or inherits from it. Runs no user code.
    pub fn is_a(&self, def: &'static ClassDef) -> bool {
        self.class().inherits(def)
    }

    /// The built-in value inside an instance of a subclass of a built-in; otherwise `self`.
    #[inline]
    pub fn base(&self) -> &Value {
        match self {
            Self::Instance(instance) => instance.base().unwrap_or(self),
            _ => self,
        }
    }

    /// `self is None`.
    #[inline]
    pub fn is_none(&self) -> bool {
        matches!(self, Self::None)
    }

    /// `self`, unless it is `None`. Suits optional arguments: `arg.and_then(Value::non_none)`.
    #[inline]
    pub fn non_none(&self) -> Option<&Value> {
        (!self.is_none()).then_some(self)
    }

    /// `self is other`.
    pub fn is(&self, other: &Value) -> bool {
        match (self, other) {
            (Self::None, Self::None)
            | (Self::NotImplemented, Self::NotImplemented)
            | (Self::Ellipsis, Self::Ellipsis) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => a.to_bits() == b.to_bits(),
            (Self::Str(a), Self::Str(b)) => a.is(b),
            (Self::Tuple(a), Self::Tuple(b)) if a.is_empty() => b.is_empty(),
            _ => self.address().is_some() && self.address() == other.address(),
        }
    }

    /// Where the value lives, unless it is stored inline. Identifies it for as long as it is alive.
    pub fn address(&self) -> Option<usize> {
        match self {
            Self::None
            | Self::NotImplemented
            | Self::Ellipsis
            | Self::Bool(_)
            | Self::Int(_)
            | Self::Float(_) => None,
            Self::BigInt(int) => Some(Rc::as_ptr(int).addr()),
            Self::Str(text) => Some(text.address()),
            Self::Bytes(bytes) => Some(bytes.as_ptr().addr()),
            Self::Tuple(tuple) => Some(tuple.address()),
            Self::List(list) => Some(list.address()),
            Self::Dict(dict) => Some(dict.address()),
            Self::Set(set) | Self::FrozenSet(set) => Some(set.address()),
            Self::Class(class) => Some(class.address()),
            Self::Instance(instance) => Some(instance.address()),
            Self::Object(object) => Some(Rc::as_ptr(object).addr()),
        }
    }

    /// `id(self)`. The same on every run of a document, so reprs neither flicker nor break replays.
    pub fn id(&self) -> u64 {
        run::stable_id(self)
    }

    /// The native object of type `T` that this value is, or extends.
    #[inline]
    pub fn downcast<T: Object>(&self) -> Option<&T> {
        match self.base() {
            Self::Object(object) => (object.as_ref() as &dyn Any).downcast_ref(),
            _ => None,
        }
    }

    /// Like [`downcast`](Self::downcast), sharing ownership.
    pub fn downcast_rc<T: Object>(&self) -> Option<Rc<T>> {
        match self.base() {
            Self::Object(object) => (Rc::clone(object) as Rc<dyn Any>).downcast().ok(),
            _ => None,
        }
    }

    /// Like [`downcast`](Self::downcast), with a `TypeError` for any other value.
    pub fn expect<T: Object>(&self) -> Result<&T> {
        self.downcast().ok_or_else(|| {
            let path = std::any::type_name::<T>();
            self.wrong_type(path.rsplit("::").next().unwrap_or(path))
        })
    }

    /// The value of a `bool`. See [`truthy`](Self::truthy) for `bool(self)`.
    pub fn as_bool(&self) -> Option<bool> {
        match self {
            Self::Bool(flag) => Some(*flag),
            _ => None,
        }
    }

    /// Whether this is an `int` of any size, `bool` included.
    pub fn is_int(&self) -> bool {
        matches!(self.base(), Self::Bool(_) | Self::Int(_) | Self::BigInt(_))
    }

    /// The value of an `int` (or `bool`) that fits 64 bits.
    #[inline]
    pub fn as_i64(&self) -> Option<i64> {
        match self.base() {
            Self::Int(int) => Some(*int),
            Self::Bool(flag) => Some(i64::from(*flag)),
            _ => None,
        }
    }

    /// The value of any `int` (or `bool`).
    pub fn as_bigint(&self) -> Option<BigInt> {
        match self.base() {
            Self::BigInt(int) => Some(BigInt::clone(int)),
            other => other.as_i64().map(BigInt::from),
        }
    }

    /// The value of a `float`.
    pub fn as_float(&self) -> Option<f64> {
        match self.base() {
            Self::Float(float) => Some(*float),
            _ => None,
        }
    }

    /// The value of a `float` or an `int`; a huge `int` gives infinity.
    pub fn as_f64(&self) -> Option<f64> {
        match self.base() {
            Self::Float(float) => Some(*float),
            Self::BigInt(int) => int.to_f64(),
            other => other.as_i64().map(|int| int as f64),
        }
    }

    /// The text of a `str`.
    #[inline]
    pub fn as_str(&self) -> Option<&Str> {
        match self.base() {
            Self::Str(text) => Some(text),
            _ => None,
        }
    }

    /// The content of a `bytes`.
    pub fn as_bytes(&self) -> Option<&Bytes> {
        match self.base() {
            Self::Bytes(bytes) => Some(bytes),
            _ => None,
        }
    }

    /// The content of a `bytes`, or a copy of that of a `bytearray`.
    pub fn as_bytes_like(&self) -> Option<Bytes> {
        match self.downcast::<builtins::ByteArray>() {
            Some(array) => Some(array.to_bytes()),
            None => self.as_bytes().cloned(),
        }
    }

    /// The items of a `tuple`.
    pub fn as_tuple(&self) -> Option<&Tuple> {
        match self.base() {
            Self::Tuple(tuple) => Some(tuple),
            _ => None,
        }
    }

    /// The items of a `list`.
    pub fn as_list(&self) -> Option<&List> {
        match self.base() {
            Self::List(list) => Some(list),
            _ => None,
        }
    }

    /// The entries of a `dict`.
    #[inline]
    pub fn as_dict(&self) -> Option<&Dict> {
        match self.base() {
            Self::Dict(dict) => Some(dict),
            _ => None,
        }
    }

    /// The items of a `set` or a `frozenset`.
    pub fn as_set(&self) -> Option<&Set> {
        match self.base() {
            Self::Set(set) | Self::FrozenSet(set) => Some(set),
            _ => None,
        }
    }

    /// The class that this value is.
    #[inline]
    pub fn as_class(&self) -> Option<&Class> {
        match self {
            Self::Class(class) => Some(class),
            _ => None,
        }
    }

    /// The instance that this value is.
    #[inline]
    pub fn as_instance(&self) -> Option<&Instance> {
        match self {
            Self::Instance(instance) => Some(instance),
            _ => None,
        }
    }

    /// The text of a `str`, or a `TypeError`.
    pub fn expect_str(&self) -> Result<&Str> {
        self.as_str().ok_or_else(|| self.wrong_type("str"))
    }

    /// The content of a `bytes` or `bytearray`, or a `TypeError`.
    pub fn expect_bytes(&self) -> Result<Bytes> {
        self.as_bytes_like().ok_or_else(|| {
            let found = self.type_name();
            type_error(format!("a bytes-like object is required, not '{found}'"))
        })
    }

    /// The items of a `tuple`, or a `TypeError`.
    pub fn expect_tuple(&self) -> Result<&Tuple> {
        self.as_tuple().ok_or_else(|| self.wrong_type("tuple"))
    }

    /// The items of a `list`, or a `TypeError`.
    pub fn expect_list(&self) -> Result<&List> {
        self.as_list().ok_or_else(|| self.wrong_type("list"))
    }

    /// The entries of a `dict`, or a `TypeError`.
    pub fn expect_dict(&self) -> Result<&Dict> {
        self.as_dict().ok_or_else(|| self.wrong_type("dict"))
    }

    /// The class that this value is, or a `TypeError`.
    pub fn expect_class(&self) -> Result<&Class> {
        self.as_class().ok_or_else(|| self.wrong_type("a class"))
    }

    /// The instance that this value is, or a `TypeError`.
    pub fn expect_instance(&self) -> Result<&Instance> {
        self.as_instance()
            .ok_or_else(|| self.wrong_type("an instance"))
    }

    pub(crate) fn wrong_type(&self, wanted: &str) -> crate::Exception {
        type_error(format!("expected {wanted}, not {}", self.type_name()))
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.repr() {
            Ok(repr) => f.write_str(&repr),
            Err(_) => write!(f, "<unprintable {} object>", self.type_name()),
        }
    }
}
