//! Inputs as dates, times and durations. `speedate` parses them, so its messages are Pydantic's.

use std::fmt::Display;

use jiter::JsonValue;
use modelpad_value::scalars::{Clock, Date, DateTime, Time, TimeDelta, TzInfo};
use modelpad_value::{Result, Value};
use speedate::{
    DateConfig, DateTimeConfig, MicrosecondsPrecisionOverflowBehavior, ParseError, TimeConfig,
    TimestampUnit,
};
use strum::EnumMessage;

use super::Input;
use crate::errors::{Checked, ErrorType};
use crate::schema::{CoreConfig, MicrosecondsPrecision, TemporalUnit};
use crate::state::{Exactness, State};

const NOT_A_NUMBER: &str = "NaN values not permitted";
const SECONDS_IN_A_DAY: u64 = 86_400;

/// How text and numbers are read.
pub(crate) struct TemporalOptions(DateTimeConfig);

impl TemporalOptions {
    pub fn new(precision: Option<MicrosecondsPrecision>, config: &CoreConfig) -> Self {
        let timestamp_unit = match config.val_temporal_unit.unwrap_or_default() {
            TemporalUnit::Infer => TimestampUnit::Infer,
            TemporalUnit::Seconds => TimestampUnit::Second,
            TemporalUnit::Milliseconds => TimestampUnit::Millisecond,
        };
        let microseconds_precision_overflow_behavior = match precision.unwrap_or_default() {
            MicrosecondsPrecision::Truncate => MicrosecondsPrecisionOverflowBehavior::Truncate,
            MicrosecondsPrecision::Error => MicrosecondsPrecisionOverflowBehavior::Error,
        };
        let time_config = TimeConfig {
            microseconds_precision_overflow_behavior,
            unix_timestamp_offset: Some(0),
        };
        Self(DateTimeConfig {
            timestamp_unit,
            time_config,
        })
    }

    fn parse_date(&self, text: &[u8]) -> Parsed<speedate::Date> {
        let config = DateConfig {
            timestamp_unit: self.0.timestamp_unit,
        };
        speedate::Date::parse_bytes_with_config(text, &config).map_err(explain)
    }

    fn parse_datetime(&self, raw: Raw) -> Parsed<speedate::DateTime> {
        let parsed = match raw {
            Raw::Text(text) => speedate::DateTime::parse_bytes_with_config(text, &self.0),
            Raw::Int(int) => speedate::DateTime::from_timestamp_with_config(int, 0, &self.0),
            Raw::Float(float) if float.is_nan() => return Err(NOT_A_NUMBER),
            Raw::Float(float) => speedate::DateTime::from_float_with_config(float, &self.0),
        };
        parsed.map_err(explain)
    }
}

/// A value, or why the input is not one.
type Parsed<T> = std::result::Result<T, &'static str>;

fn explain(error: ParseError) -> &'static str {
    error.get_documentation().unwrap_or_default()
}

/// What a date, time or duration can be made from.
#[derive(Clone, Copy)]
enum Raw<'a> {
    Text(&'a [u8]),
    Int(i64),
    Float(f64),
}

impl<'a> Input<'a> {
    /// JSON has no dates, so there even strict mode takes text.
    fn to_raw(self, strict: bool, state: &mut State, wrong_type: ErrorType) -> Checked<Raw<'a>> {
        if let (None, Some(text)) = (self.as_python(), self.as_text()) {
            state.loosen(self.text_exactness(state));
            return Ok(Raw::Text(text.as_bytes()));
        }
        self.coerce(strict, state, wrong_type)?;
        let raw = match self {
            Self::Python(Value::Int(int)) | Self::Json(JsonValue::Int(int)) => Some(Raw::Int(*int)),
            Self::Json(JsonValue::Float(float)) => Some(Raw::Float(*float)),
            Self::Json(JsonValue::BigInt(_)) if wrong_type == ErrorType::TimeType => {
                Some(Raw::Int(i64::MAX))
            }
            Self::Python(Value::Bool(_)) if wrong_type != ErrorType::TimeDeltaType => None,
            Self::Python(_) if self.as_text_bytes().is_some() => {
                self.as_text_bytes().map(Raw::Text)
            }
            Self::Python(_) => self.as_real()?.map(Raw::Float),
            _ => None,
        };
        raw.map_or_else(|| self.fail(wrong_type), Ok)
    }

    fn unparsable<T>(self, error: ErrorType, reason: &str) -> Checked<T> {
        self.fail(error.with([reason.into()]))
    }

    /// The input itself, if it is an instance of `T`.
    fn instance_of<T: modelpad_value::Object>(self, state: &mut State) -> Option<Value> {
        let value = self
            .as_python()
            .filter(|value| value.downcast::<T>().is_some())?;
        if value.as_instance().is_some() {
            state.loosen(Exactness::Strict);
        }
        Some(value.clone())
    }

    pub fn to_timedelta(
        self,
        strict: bool,
        options: &TemporalOptions,
        state: &mut State,
    ) -> Checked {
        if let Some(value) = self.instance_of::<TimeDelta>(state) {
            return Ok(value);
        }
        let from_seconds = |positive, seconds: u64, microseconds| {
            let days = u32::try_from(seconds / SECONDS_IN_A_DAY).unwrap_or(u32::MAX);
            speedate::Duration::new(
                positive,
                days,
                (seconds % SECONDS_IN_A_DAY) as u32,
                microseconds,
            )
            .map_err(explain)
        };
        let parsed = match self.to_raw(strict, state, ErrorType::TimeDeltaType)? {
            Raw::Text(text) => {
                speedate::Duration::parse_bytes_with_config(text, &options.0.time_config)
                    .map_err(explain)
            }
            Raw::Int(int) => from_seconds(int >= 0, int.unsigned_abs(), 0),
            Raw::Float(float) if float.is_nan() => Err(NOT_A_NUMBER),
            Raw::Float(float) => {
                from_seconds(float >= 0.0, float.abs() as u64, microseconds_of(float))
            }
        };
        let duration =
            parsed.or_else(|reason| self.unparsable(ErrorType::TimeDeltaParsing, reason))?;
        let microseconds = i128::from(duration.signed_total_seconds()) * 1_000_000
            + i128::from(duration.signed_microseconds());
        let span = TimeDelta::from_microseconds(microseconds).checked();
        Ok(Value::object(span.map_err(modelpad_value::overflow_error)?))
    }
}

fn microseconds_of(seconds: f64) -> u32 {
    (seconds.fract().abs() * 1e6).round() as u32
}

/// A date, time or datetime in the form that constraints compare and print.
pub(crate) trait Moment: PartialOrd + Display + Sized {
    /// The input as a Python value of this kind.
    fn read(input: Input, strict: bool, options: &TemporalOptions, state: &mut State) -> Checked;
    /// The parts of what [`Moment::read`] gave. This may call a `tzinfo`.
    fn parts(value: &Value) -> Result<Self>;
}

impl Moment for speedate::Date {
    fn read(input: Input, strict: bool, options: &TemporalOptions, state: &mut State) -> Checked {
        if let Some(value) = input.instance_of::<Date>(state) {
            return Ok(value);
        }
        let exact = |date: Date, clock: Clock| match clock {
            Clock::MIDNIGHT => Ok(Value::object(date)),
            _ => input.fail(ErrorType::DateFromDatetimeInexact),
        };
        if let Some(moment) = input.as_python().and_then(Value::downcast::<DateTime>) {
            input.coerce(strict, state, ErrorType::DateType)?;
            return exact(moment.date, moment.time.clock);
        }
        let raw = input.to_raw(strict, state, ErrorType::DateType)?;
        if let Raw::Text(text) = raw {
            match options.parse_date(text) {
                Ok(date) => {
                    return Ok(Value::object(python_date(
                        date,
                        input,
                        ErrorType::DateParsing,
                    )?));
                }
                Err(reason) if strict => return input.unparsable(ErrorType::DateParsing, reason),
                Err(_) => state.loosen(Exactness::Lax),
            }
        }
        let moment = options
            .parse_datetime(raw)
            .or_else(|reason| input.unparsable(ErrorType::DateFromDatetimeParsing, reason))?;
        exact(
            python_date(moment.date, input, ErrorType::DateParsing)?,
            python_time(moment.time).clock,
        )
    }

    fn parts(value: &Value) -> Result<Self> {
        value.expect().copied().map(date_parts)
    }
}

impl Moment for speedate::Time {
    fn read(input: Input, strict: bool, options: &TemporalOptions, state: &mut State) -> Checked {
        if let Some(value) = input.instance_of::<Time>(state) {
            return Ok(value);
        }
        let config = &options.0.time_config;
        let from_seconds = |seconds: i64, microseconds| match seconds {
            ..0 => Err("time in seconds should be positive"),
            _ => Self::from_timestamp_with_config(
                u32::try_from(seconds).unwrap_or(u32::MAX),
                microseconds,
                config,
            )
            .map_err(explain),
        };
        let parsed = match input.to_raw(strict, state, ErrorType::TimeType)? {
            Raw::Text(text) => Self::parse_bytes_with_config(text, config).map_err(explain),
            Raw::Int(int) => from_seconds(int, 0),
            Raw::Float(float) if float.is_nan() => Err(NOT_A_NUMBER),
            Raw::Float(float) => from_seconds(float.floor() as i64, microseconds_of(float)),
        };
        let time = parsed.or_else(|reason| input.unparsable(ErrorType::TimeParsing, reason))?;
        Ok(Value::object(python_time(time)))
    }

    fn parts(value: &Value) -> Result<Self> {
        let time = value.expect::<Time>()?;
        Ok(time_parts(time.clock, time.utc_offset()?))
    }
}

impl Moment for speedate::DateTime {
    fn read(input: Input, strict: bool, options: &TemporalOptions, state: &mut State) -> Checked {
        if let Some(value) = input.instance_of::<DateTime>(state) {
            return Ok(value);
        }
        let at_midnight = |date| Ok(Value::object(DateTime::new(date, Clock::MIDNIGHT, None)));
        if let Some(date) = input.as_python().and_then(Value::downcast::<Date>) {
            input.coerce(strict, state, ErrorType::DatetimeType)?;
            return at_midnight(*date);
        }
        let raw = input.to_raw(strict, state, ErrorType::DatetimeType)?;
        match (options.parse_datetime(raw), raw) {
            (Ok(moment), _) => {
                let date = python_date(moment.date, input, ErrorType::DatetimeParsing)?;
                Ok(Value::object(DateTime {
                    date,
                    time: python_time(moment.time),
                }))
            }
            (Err(_), Raw::Text(text)) if !strict => {
                state.loosen(Exactness::Lax);
                let date = options.parse_date(text).or_else(|reason| {
                    input.unparsable(ErrorType::DatetimeFromDateParsing, reason)
                })?;
                at_midnight(python_date(date, input, ErrorType::DatetimeParsing)?)
            }
            (Err(reason), _) => input.unparsable(ErrorType::DatetimeParsing, reason),
        }
    }

    fn parts(value: &Value) -> Result<Self> {
        let moment = value.expect::<DateTime>()?;
        Ok(Self {
            date: date_parts(moment.date),
            time: time_parts(moment.time.clock, moment.utc_offset()?),
        })
    }
}

fn python_date(date: speedate::Date, input: Input, error: ErrorType) -> Checked<Date> {
    let speedate::Date { year, month, day } = date;
    if year == 0 {
        return input.unparsable(error, "year 0 is out of range");
    }
    Ok(Date { year, month, day })
}

fn python_time(time: speedate::Time) -> Time {
    let speedate::Time {
        hour,
        minute,
        second,
        microsecond,
        tz_offset,
    } = time;
    let zone = tz_offset.map(|seconds| Value::object(TzInfo { seconds }));
    Time::new(
        Clock {
            hour,
            minute,
            second,
            microsecond,
        },
        zone,
    )
}

fn date_parts(Date { year, month, day }: Date) -> speedate::Date {
    speedate::Date { year, month, day }
}

fn time_parts(clock: Clock, offset: Option<TimeDelta>) -> speedate::Time {
    let Clock {
        hour,
        minute,
        second,
        microsecond,
    } = clock;
    let tz_offset = offset.map(|offset| offset.total_seconds().round() as i32);
    speedate::Time {
        hour,
        minute,
        second,
        microsecond,
        tz_offset,
    }
}
