//! Sorting values by the way they are dumped when no schema says.

use modelpad_value::builtins::{BYTEARRAY, COMPLEX, FROZENSET};
use modelpad_value::scalars::{DATE, DATETIME, DECIMAL, TIME, TIMEDELTA, UUID};
use modelpad_value::{Class, Value};

use super::SERIALIZER_ATTRIBUTE;
use crate::url::{MultiHostUrl, Url};

/// A type that is dumped as one JSON value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scalar {
    None,
    Bool,
    Int,
    Float,
    Complex,
    Decimal,
    Fraction,
    Str,
    Bytes,
    ByteArray,
    Date,
    Time,
    Datetime,
    Timedelta,
    Uuid,
    Url,
    MultiHostUrl,
    Path,
    Pattern,
    IpAddress,
}

/// A type that is dumped as a JSON array.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sequence {
    List,
    Tuple,
    Deque,
    Set,
    FrozenSet,
    Iterator,
}

/// A type that is dumped as a JSON object.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mapping {
    Dict,
    OrderedDict,
    Counter,
}

/// How a value is dumped when no schema says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Category {
    Scalar(Scalar),
    Sequence(Sequence),
    Mapping(Mapping),
    Enum,
    /// It carries a `__pydantic_serializer__`.
    SelfSerializing,
    Dataclass,
    Unknown,
}

impl Category {
    pub(super) fn of(value: &Value) -> Self {
        if let Some(category) = Self::of_builtin(value) {
            return category;
        }
        let class = value.class();
        if matches!(value, Value::Class(_)) {
            Self::Unknown
        } else if class.lookup(SERIALIZER_ATTRIBUTE).is_some() {
            Self::SelfSerializing
        } else if class.lookup("__dataclass_fields__").is_some() {
            Self::Dataclass
        } else if class.inherits_named("enum", "Enum") {
            Self::Enum
        } else {
            Self::of_subclass(value, &class)
        }
    }

    fn of_builtin(value: &Value) -> Option<Self> {
        Some(match value {
            Value::None => Self::Scalar(Scalar::None),
            Value::Bool(_) => Self::Scalar(Scalar::Bool),
            Value::Int(_) | Value::BigInt(_) => Self::Scalar(Scalar::Int),
            Value::Float(_) => Self::Scalar(Scalar::Float),
            Value::Str(_) => Self::Scalar(Scalar::Str),
            Value::Bytes(_) => Self::Scalar(Scalar::Bytes),
            Value::Tuple(_) => Self::Sequence(Sequence::Tuple),
            Value::List(_) => Self::Sequence(Sequence::List),
            Value::Set(_) => Self::Sequence(Sequence::Set),
            Value::FrozenSet(_) => Self::Sequence(Sequence::FrozenSet),
            Value::Dict(_) => Self::Mapping(Mapping::Dict),
            _ => return None,
        })
    }

    fn of_subclass(value: &Value, class: &Class) -> Self {
        let mappings = [Mapping::OrderedDict, Mapping::Counter];
        if let Some(mapping) = mappings.into_iter().find(|mapping| mapping.holds(value)) {
            return Self::Mapping(mapping);
        }
        if let Some(category) = Self::of_builtin(value.base()) {
            return category;
        }
        if let Some(scalar) = Scalar::LIBRARY
            .into_iter()
            .find(|scalar| scalar.holds(value))
        {
            return Self::Scalar(scalar);
        }
        if class.inherits_named("collections", "deque") {
            Self::Sequence(Sequence::Deque)
        } else if Sequence::Iterator.holds(value) {
            Self::Sequence(Sequence::Iterator)
        } else {
            Self::Unknown
        }
    }
}

impl Scalar {
    /// The types that are not variants of [`Value`], commonest first.
    const LIBRARY: [Self; 14] = [
        Self::Datetime,
        Self::Date,
        Self::Decimal,
        Self::Uuid,
        Self::Time,
        Self::Timedelta,
        Self::Url,
        Self::MultiHostUrl,
        Self::ByteArray,
        Self::Complex,
        Self::Fraction,
        Self::Path,
        Self::Pattern,
        Self::IpAddress,
    ];

    /// Whether `value` is of this type or a subclass. A datetime does not count as a date.
    pub(super) fn holds(self, value: &Value) -> bool {
        let is_named = |module, name| value.class().inherits_named(module, name);
        match self {
            Self::None => value.is_none(),
            Self::Bool => matches!(value, Value::Bool(_)),
            Self::Int => matches!(
                value.base(),
                Value::Int(_) | Value::BigInt(_) | Value::Bool(_)
            ),
            Self::Float => matches!(value.base(), Value::Float(_)),
            Self::Str => value.as_str().is_some(),
            Self::Bytes => value.as_bytes().is_some(),
            Self::ByteArray => value.is_a(&BYTEARRAY),
            Self::Complex => value.is_a(&COMPLEX),
            Self::Decimal => value.is_a(&DECIMAL),
            Self::Date => value.is_a(&DATE) && !value.is_a(&DATETIME),
            Self::Time => value.is_a(&TIME),
            Self::Datetime => value.is_a(&DATETIME),
            Self::Timedelta => value.is_a(&TIMEDELTA),
            Self::Uuid => value.is_a(&UUID),
            Self::Url => value.downcast::<Url>().is_some(),
            Self::MultiHostUrl => value.downcast::<MultiHostUrl>().is_some(),
            Self::Fraction => is_named("fractions", "Fraction"),
            Self::Path => is_named("pathlib._local", "Path"),
            Self::Pattern => is_named("re", "Pattern"),
            Self::IpAddress => ["IPv4Address", "IPv6Address", "IPv4Network", "IPv6Network"]
                .into_iter()
                .any(|name| is_named("ipaddress", name)),
        }
    }
}

impl Sequence {
    /// Whether `value` is of this type or a subclass.
    pub(super) fn holds(self, value: &Value) -> bool {
        match self {
            Self::List => value.as_list().is_some(),
            Self::Tuple => value.as_tuple().is_some(),
            Self::Set => matches!(value.base(), Value::Set(_)),
            Self::FrozenSet => value.is_a(&FROZENSET),
            Self::Deque => value.class().inherits_named("collections", "deque"),
            Self::Iterator => value.class().lookup("__next__").is_some(),
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::List => "list",
            Self::Tuple => "tuple",
            Self::Deque => "deque",
            Self::Set => "set",
            Self::FrozenSet => "frozenset",
            Self::Iterator => "generator",
        }
    }
}

impl Mapping {
    /// Whether `value` is of this type or a subclass.
    pub(super) fn holds(self, value: &Value) -> bool {
        let is_named = |name| value.class().inherits_named("collections", name);
        value.as_dict().is_some() && self.class_name().is_none_or(is_named)
    }

    /// The name of the class in `collections`.
    pub(super) fn class_name(self) -> Option<&'static str> {
        match self {
            Self::Dict => None,
            Self::OrderedDict => Some("OrderedDict"),
            Self::Counter => Some("Counter"),
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Dict => "dict",
            Self::OrderedDict => "ordered-dict",
            Self::Counter => "counter",
        }
    }
}
