//! The keys whose value is one of a few words.

use modelpad_value::{Result, Value};

use super::slots::Item;
use crate::errors::schema_error;
use crate::extract;

/// Declares enums that convert to and from the words Pydantic spells them with.
/// The first variant is the default.
macro_rules! words {
    ($(
        $(#[$attribute:meta])*
        pub enum $name:ident, invalid $message:literal {
            $first:ident = $first_word:literal, $($variant:ident = $word:literal,)*
        }
    )*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub enum $name {
            #[doc = concat!("`'", $first_word, "'`")]
            #[default]
            $first,
            $(#[doc = concat!("`'", $word, "'`")] $variant,)*
        }

        impl $name {
            /// The word that Pydantic uses.
            pub fn as_str(self) -> &'static str {
                match self {
                    Self::$first => $first_word,
                    $(Self::$variant => $word,)*
                }
            }

            /// The variant spelled `word`, if there is one.
            pub fn parse(word: &str) -> Option<Self> {
                match word {
                    $first_word => Some(Self::$first),
                    $($word => Some(Self::$variant),)*
                    _ => None,
                }
            }

            /// Reads a Python string, or raises the `SchemaError` that Pydantic does.
            pub fn from_value(value: &Value) -> Result<Self> {
                let word = extract::str(value)?;
                Self::parse(&word).ok_or_else(|| schema_error($message.replace("{}", &word)))
            }
        }

        impl Item for $name {
            fn to_value(&self) -> Value {
                Value::from(self.as_str())
            }

            fn from_value(value: &Value) -> Result<Self> {
                Self::from_value(value)
            }
        }
    )*};
}

words! {
    /// What happens to input keys that are not fields.
    pub enum ExtraBehavior, invalid "Invalid extra_behavior: `{}`" {
        Ignore = "ignore",
        Allow = "allow",
        Forbid = "forbid",
    }

    /// Which instances of a model or dataclass are validated again.
    pub enum Revalidate, invalid "Invalid revalidate_instances value: {}" {
        Never = "never",
        Always = "always",
        SubclassInstances = "subclass-instances",
    }

    /// The dialect of `pattern`.
    pub enum RegexEngine, invalid "Invalid regex engine: {}" {
        RustRegex = "rust-regex",
        PythonRe = "python-re",
    }

    /// How a `timedelta` is written to JSON.
    pub enum TimedeltaMode,
    invalid "Invalid TimedeltaMode serialization mode: `{}`, expected iso8601 or float or " {
        Iso8601 = "iso8601",
        Float = "float",
    }

    /// How dates, times and durations are written to JSON.
    pub enum TemporalMode,
    invalid "Invalid TemporalMode serialization mode: `{}`, expected iso8601 or seconds or milliseconds or " {
        Iso8601 = "iso8601",
        Seconds = "seconds",
        Milliseconds = "milliseconds",
    }

    /// The unit of a number given for a date or datetime.
    pub enum TemporalUnit,
    invalid "Invalid temporal_unit_mode serialization mode: `{}`, expected seconds, milliseconds or infer" {
        Infer = "infer",
        Seconds = "seconds",
        Milliseconds = "milliseconds",
    }

    /// How bytes are spelled in JSON.
    pub enum BytesMode,
    invalid "Invalid BytesMode serialization mode: `{}`, expected utf8 or base64 or hex or " {
        Utf8 = "utf8",
        Base64 = "base64",
        Hex = "hex",
    }

    /// How infinity and NaN are written to JSON.
    pub enum InfNanMode,
    invalid "Invalid InfNanMode serialization mode: `{}`, expected null or constants or strings or " {
        Null = "null",
        Constants = "constants",
        Strings = "strings",
    }

    /// When a custom serializer applies.
    pub enum WhenUsed, invalid "Invalid value for `when_used`: \"{}\"" {
        Always = "always",
        UnlessNone = "unless-none",
        Json = "json",
        JsonUnlessNone = "json-unless-none",
    }

    /// Which side of the present a date must be on.
    pub enum NowOp, invalid "Invalid now_op \"{}\"" {
        Past = "past",
        Future = "future",
    }

    /// What to do with more than six digits of a second.
    pub enum MicrosecondsPrecision,
    invalid "Invalid `microseconds_precision`, must be one of \"truncate\" or \"error\"" {
        Truncate = "truncate",
        Error = "error",
    }

    /// The built-in type that an enum's values have.
    pub enum EnumSubType, invalid "`sub_type` must be one of: 'int', 'str', 'float' or None" {
        Str = "str",
        Int = "int",
        Float = "float",
    }

    /// What a schema with a default does with invalid input.
    pub enum OnError, invalid "Invalid on_error: `{}`" {
        Raise = "raise",
        Omit = "omit",
        Default = "default",
    }

    /// How a union picks a member.
    pub enum UnionMode,
    invalid "Invalid union mode: `{}`, expected `smart` or `left_to_right`" {
        Smart = "smart",
        LeftToRight = "left_to_right",
    }

    /// How an argument may be passed. The `Var` modes belong to `arguments-v3`.
    pub enum ParameterMode, invalid "Invalid var_kwargs mode: `{}`" {
        PositionalOrKeyword = "positional_or_keyword",
        PositionalOnly = "positional_only",
        KeywordOnly = "keyword_only",
        VarArgs = "var_args",
        VarKwargsUniform = "var_kwargs_uniform",
        VarKwargsUnpackedTypedDict = "var_kwargs_unpacked_typed_dict",
    }

    /// What the schema of `**kwargs` describes: each value, or all of them as a `TypedDict`.
    pub enum VarKwargsMode,
    invalid "Invalid var_kwargs mode: `{}`, expected `uniform` or `unpacked-typed-dict`" {
        Uniform = "uniform",
        UnpackedTypedDict = "unpacked-typed-dict",
    }
}

/// What time zone a time or datetime must have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TzConstraint {
    /// None.
    Naive,
    /// Any.
    Aware,
    /// Exactly this many seconds east of UTC.
    Offset(i32),
}

impl Item for TzConstraint {
    fn to_value(&self) -> Value {
        match self {
            Self::Naive => Value::from("naive"),
            Self::Aware => Value::from("aware"),
            Self::Offset(seconds) => seconds.to_value(),
        }
    }

    fn from_value(value: &Value) -> Result<Self> {
        match value.as_str().map(|word| word.as_str()) {
            Some("naive") => Ok(Self::Naive),
            Some("aware") => Ok(Self::Aware),
            Some(other) => Err(schema_error(format!("Invalid tz_constraint {other:?}"))),
            None => i32::from_value(value).map(Self::Offset),
        }
    }
}
