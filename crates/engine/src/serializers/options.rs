//! The arguments of a dump.

use modelpad_value::{Str, Value};

use crate::schema::{BytesMode, CoreConfig, InfNanMode, TemporalMode, TimedeltaMode};

/// The `mode` of a dump to Python objects.
#[derive(Clone, Default, PartialEq)]
pub enum DumpMode {
    /// Values stay as they are.
    #[default]
    Python,
    /// Only the types that JSON has are produced.
    Json,
    /// Like `Python`, under a name that serializer functions can see.
    Other(Str),
}

impl DumpMode {
    pub(super) fn as_str(&self) -> &str {
        match self {
            Self::Python => "python",
            Self::Json => "json",
            Self::Other(name) => name,
        }
    }
}

/// What becomes of values that do not fit their schema.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Warnings {
    /// Nothing is said.
    Off,
    /// One `UserWarning` lists them.
    #[default]
    Warn,
    /// One `PydanticSerializationError` lists them.
    Error,
}

/// The arguments that `model_dump` and `model_dump_json` share.
#[derive(Clone, Default)]
pub struct DumpOptions {
    /// A dump to text is always in JSON mode.
    pub mode: DumpMode,
    /// The keys and positions to keep, as nested sets and dicts.
    pub include: Option<Value>,
    /// The keys and positions to leave out, as nested sets and dicts.
    pub exclude: Option<Value>,
    /// Overrides `serialize_by_alias`.
    pub by_alias: Option<bool>,
    /// Leaves out fields that are not in `model_fields_set`.
    pub exclude_unset: bool,
    /// Leaves out fields that equal their default.
    pub exclude_defaults: bool,
    /// Leaves out fields that are `None`.
    pub exclude_none: bool,
    /// Leaves out computed fields.
    pub exclude_computed_fields: bool,
    /// Gives output that is valid input: `Json` fields as text, and no computed fields.
    pub round_trip: bool,
    /// What becomes of values that do not fit their schema.
    pub warnings: Warnings,
    /// A function that stands in for values of unknown types.
    pub fallback: Option<Value>,
    /// Whether JSON takes `str()` of a value of unknown type, instead of failing.
    pub serialize_unknown: bool,
    /// Goes by each value's own type instead of the declared one.
    pub serialize_as_any: bool,
    /// Overrides the option of the same name.
    pub polymorphic_serialization: Option<bool>,
    /// What serializer functions find in `info.context`.
    pub context: Option<Value>,
}

impl DumpOptions {
    /// The defaults of `to_json` and `to_jsonable_python`.
    pub fn schemaless() -> Self {
        Self {
            mode: DumpMode::Json,
            by_alias: Some(true),
            warnings: Warnings::Off,
            ..Self::default()
        }
    }
}

/// How JSON text is laid out.
#[derive(Clone, Copy, Debug, Default)]
pub struct JsonLayout {
    /// The spaces for each level, with one item a line. `None` is compact.
    pub indent: Option<usize>,
    /// Whether characters outside ASCII are escaped.
    pub ensure_ascii: bool,
}

/// How the values that JSON has no type for are spelled: the `ser_json_*` options.
#[derive(Clone, Copy, Debug, Default)]
pub struct JsonEncoding {
    /// For dates, times and datetimes.
    pub temporal: TemporalMode,
    /// For durations.
    pub timedelta: TemporalMode,
    /// For bytes.
    pub bytes: BytesMode,
    /// For infinity and NaN.
    pub inf_nan: InfNanMode,
}

impl JsonEncoding {
    /// The defaults of `to_json` and `to_jsonable_python`.
    pub const SCHEMALESS: Self = Self {
        temporal: TemporalMode::Iso8601,
        timedelta: TemporalMode::Iso8601,
        bytes: BytesMode::Utf8,
        inf_nan: InfNanMode::Constants,
    };

    /// The encoding that `config` asks for.
    pub fn of(config: Option<&CoreConfig>) -> Self {
        let Some(config) = config else {
            return Self::default();
        };
        let timedelta = config.ser_json_timedelta.unwrap_or_default().into();
        Self {
            temporal: config.ser_json_temporal.unwrap_or_default(),
            timedelta: config.ser_json_temporal.unwrap_or(timedelta),
            bytes: config.ser_json_bytes.unwrap_or_default(),
            inf_nan: config.ser_json_inf_nan.unwrap_or_default(),
        }
    }
}

impl From<TimedeltaMode> for TemporalMode {
    fn from(mode: TimedeltaMode) -> Self {
        match mode {
            TimedeltaMode::Iso8601 => Self::Iso8601,
            TimedeltaMode::Float => Self::Seconds,
        }
    }
}
