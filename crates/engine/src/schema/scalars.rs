//! Schemas without children. Bounds stay Python values, since errors and JSON Schema show them as given.

use modelpad_value::{Str, Value};

use super::keys::keyed;
use super::{EnumSubType, MicrosecondsPrecision, NowOp, RegexEngine, TzConstraint};

keyed! {
    /// `bool` and `complex`, which have no option but strictness.
    pub struct StrictSchema {
        strict: Option<bool>,
    }

    /// `int`
    pub struct IntSchema {
        multiple_of: Option<Value>,
        le: Option<Value>,
        ge: Option<Value>,
        lt: Option<Value>,
        gt: Option<Value>,
        strict: Option<bool>,
    }

    /// `float`
    pub struct FloatSchema {
        allow_inf_nan: Option<bool>,
        multiple_of: Option<Value>,
        le: Option<Value>,
        ge: Option<Value>,
        lt: Option<Value>,
        gt: Option<Value>,
        strict: Option<bool>,
    }

    /// `decimal`
    pub struct DecimalSchema {
        gt: Option<Value>,
        ge: Option<Value>,
        lt: Option<Value>,
        le: Option<Value>,
        max_digits: Option<usize>,
        decimal_places: Option<usize>,
        multiple_of: Option<Value>,
        allow_inf_nan: Option<bool>,
        strict: Option<bool>,
    }

    /// `fraction`
    pub struct FractionSchema {
        multiple_of: Option<Value>,
        gt: Option<Value>,
        ge: Option<Value>,
        lt: Option<Value>,
        le: Option<Value>,
        strict: Option<bool>,
    }

    /// `str`
    pub struct StrSchema {
        /// A string or a compiled `re.Pattern`.
        pattern: Option<Value>,
        max_length: Option<usize>,
        min_length: Option<usize>,
        strip_whitespace: Option<bool>,
        to_lower: Option<bool>,
        to_upper: Option<bool>,
        ascii_only: Option<bool>,
        regex_engine: Option<RegexEngine>,
        strict: Option<bool>,
        coerce_numbers_to_str: Option<bool>,
    }

    /// `bytes`
    pub struct BytesSchema {
        max_length: Option<usize>,
        min_length: Option<usize>,
        strict: Option<bool>,
    }

    /// `date`
    pub struct DateSchema {
        strict: Option<bool>,
        le: Option<Value>,
        ge: Option<Value>,
        lt: Option<Value>,
        gt: Option<Value>,
        now_op: Option<NowOp>,
        now_utc_offset: Option<i32>,
    }

    /// `time`
    pub struct TimeSchema {
        strict: Option<bool>,
        le: Option<Value>,
        ge: Option<Value>,
        lt: Option<Value>,
        gt: Option<Value>,
        tz_constraint: Option<TzConstraint>,
        microseconds_precision: Option<MicrosecondsPrecision>,
    }

    /// `datetime`
    pub struct DatetimeSchema {
        strict: Option<bool>,
        le: Option<Value>,
        ge: Option<Value>,
        lt: Option<Value>,
        gt: Option<Value>,
        now_op: Option<NowOp>,
        tz_constraint: Option<TzConstraint>,
        now_utc_offset: Option<i32>,
        microseconds_precision: Option<MicrosecondsPrecision>,
    }

    /// `timedelta`
    pub struct TimedeltaSchema {
        strict: Option<bool>,
        multiple_of: Option<Value>,
        le: Option<Value>,
        ge: Option<Value>,
        lt: Option<Value>,
        gt: Option<Value>,
        microseconds_precision: Option<MicrosecondsPrecision>,
    }

    /// `literal`
    pub struct LiteralSchema {
        expected: Vec<Value>,
    }

    /// `enum`
    pub struct EnumSchema {
        cls: Value,
        members: Vec<Value>,
        sub_type: Option<EnumSubType>,
        /// Deprecated: the class's own `_missing_` is what counts.
        missing: Option<Value>,
        strict: Option<bool>,
    }

    /// `is-instance` and `is-subclass`
    pub struct ClassCheckSchema {
        cls: Value,
        cls_repr: Option<Str>,
    }

    /// `uuid`
    pub struct UuidSchema {
        version: Option<usize>,
        strict: Option<bool>,
    }

    /// `url` and `multi-host-url`
    pub struct UrlSchema {
        max_length: Option<usize>,
        allowed_schemes: Option<Vec<Str>>,
        host_required: Option<bool>,
        default_host: Option<Str>,
        default_port: Option<u16>,
        default_path: Option<Str>,
        preserve_empty_path: Option<bool>,
        strict: Option<bool>,
    }
}
