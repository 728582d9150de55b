//! `tzinfo`, and the two zones with a fixed offset: `timezone` and pydantic-core's `TzInfo`.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::fields::{text_argument, wrong_argument};
use super::iso::offset_text;
use super::{DateTime, Time, TimeDelta};
use crate::exception::NOT_IMPLEMENTED_ERROR;
use crate::scalars::support::reduction;
use crate::scalars::{Ordered, comparisons};
use crate::{
    Args, Class, ClassDef, CompareOp, Instance, Member, Object, Result, Str, Value, type_error,
    value_error,
};

const OFFSET_RANGE: &str =
    "offset must be a timedelta strictly between -timedelta(hours=24) and timedelta(hours=24)";

/// `datetime.tzinfo`.
pub static TZINFO: ClassDef = ClassDef::new("datetime", "tzinfo").members(&[
    Member::constructor(|class, _for_init| Ok(Instance::new(class.clone()).into())),
    Member::unary("utcoffset", |_, _| left_to_subclass("utcoffset")),
    Member::unary("dst", |_, _| left_to_subclass("dst")),
    Member::unary("tzname", |_, _| left_to_subclass("tzname")),
    Member::unary("fromutc", from_utc),
]);

/// `datetime.timezone`.
pub static TIMEZONE: ClassDef = ClassDef::new("datetime", "timezone")
    .bases(&[&TZINFO])
    .sealed()
    .members(&[
        Member::constructor(construct_timezone),
        Member::constant("utc", || Ok(TimeZone::utc())),
        Member::constant("min", || {
            Ok(TimeZone::fixed(TimeDelta::from_seconds(-86_340)))
        }),
        Member::constant("max", || {
            Ok(TimeZone::fixed(TimeDelta::from_seconds(86_340)))
        }),
        Member::unary("utcoffset", |this, at| {
            answer("utcoffset", at, this.expect::<TimeZone>()?.offset.into())
        }),
        Member::unary("dst", |_, at| answer("dst", at, Value::None)),
        Member::unary("tzname", |this, at| {
            answer("tzname", at, this.str()?.into())
        }),
        Member::unary("fromutc", |this, utc| {
            own_datetime(this, utc)?
                .moved(this.expect::<TimeZone>()?.offset)?
                .instance_of(&utc.class())
        }),
        Member::unary("__eq__", |this, other| {
            let offset = this.expect::<TimeZone>()?.offset;
            Ok(other
                .downcast::<TimeZone>()
                .map_or(Value::NotImplemented, |other| {
                    (other.offset == offset).into()
                }))
        }),
        Member::nullary("__hash__", |this| {
            Ok(this.expect::<TimeZone>()?.offset.python_hash()?.into())
        }),
        Member::nullary("__reduce__", |this| {
            Ok(reduction(this, this.expect::<TimeZone>()?.arguments()))
        }),
        Member::nullary("__repr__", timezone_repr),
        Member::nullary("__str__", |this| {
            Ok(this.expect::<TimeZone>()?.name().into())
        }),
    ]);

/// `pydantic_core.TzInfo`.
pub static CORE_TZ_INFO: ClassDef = ClassDef::new("pydantic_core._pydantic_core", "TzInfo")
    .bases(&[&TZINFO])
    .members(&comparisons::<TzInfo>())
    .members(&[
        Member::constructor(construct_tz_info),
        Member::unary("utcoffset", |this, _| {
            Ok(this.expect::<TzInfo>()?.offset().into())
        }),
        Member::unary("dst", |_, _| Ok(Value::None)),
        Member::unary("tzname", |this, _| Ok(this.str()?.into())),
        Member::unary("fromutc", |this, utc| {
            datetime_argument(utc)?
                .moved(this.expect::<TzInfo>()?.offset())?
                .instance_of(&utc.class())
        }),
        Member::nullary("__hash__", |this| {
            let mut hasher = DefaultHasher::new();
            this.expect::<TzInfo>()?.seconds.hash(&mut hasher);
            Ok(hasher.finish().cast_signed().into())
        }),
        Member::nullary("__reduce__", |this| {
            Ok(reduction(this, [this.expect::<TzInfo>()?.seconds.into()]))
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!("TzInfo({})", this.expect::<TzInfo>()?.seconds).into())
        }),
        Member::nullary("__str__", |this| {
            Ok(match this.expect::<TzInfo>()?.offset() {
                TimeDelta::ZERO => "UTC".into(),
                offset => offset_text(offset, ":").into(),
            })
        }),
    ]);

/// A `datetime.timezone`.
pub struct TimeZone {
    offset: TimeDelta,
    name: Option<Str>,
}

impl TimeZone {
    /// `timezone.utc`.
    pub fn utc() -> Value {
        thread_local! {
            static UTC: Value = Value::object(TimeZone { offset: TimeDelta::ZERO, name: None });
        }
        UTC.with(Value::clone)
    }

    /// `timezone(offset)`, for an offset of less than a day.
    pub fn fixed(offset: TimeDelta) -> Value {
        if offset == TimeDelta::ZERO {
            TimeZone::utc()
        } else {
            Value::object(TimeZone { offset, name: None })
        }
    }

    /// `timezone(offset, name)`.
    pub fn checked(offset: TimeDelta, name: Option<Str>) -> Result<Value> {
        if !is_valid_offset(offset) {
            return Err(value_error(format!(
                "{OFFSET_RANGE}, not {}.",
                Value::from(offset).repr()?
            )));
        }
        Ok(if name.is_none() {
            TimeZone::fixed(offset)
        } else {
            Value::object(TimeZone { offset, name })
        })
    }

    fn name(&self) -> Str {
        self.name.clone().unwrap_or_else(|| match self.offset {
            TimeDelta::ZERO => "UTC".into(),
            offset => format!("UTC{}", offset_text(offset, ":")).into(),
        })
    }

    fn arguments(&self) -> impl Iterator<Item = Value> {
        std::iter::once(self.offset.into()).chain(self.name.clone().map(Value::Str))
    }
}

impl Object for TimeZone {
    fn class(&self) -> Class {
        TIMEZONE.class()
    }
}

/// The zone that Pydantic gives a time which it has parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TzInfo {
    /// The offset from UTC, of less than a day either way.
    pub seconds: i32,
}

impl TzInfo {
    fn offset(self) -> TimeDelta {
        TimeDelta::from_seconds(self.seconds.into())
    }
}

impl Object for TzInfo {
    fn class(&self) -> Class {
        CORE_TZ_INFO.class()
    }
}

impl From<TzInfo> for Value {
    fn from(zone: TzInfo) -> Value {
        Value::object(zone)
    }
}

impl Ordered for TzInfo {
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
        if !other.is_a(&TZINFO) {
            return Ok(Value::NotImplemented);
        }
        let own = this.expect::<TzInfo>()?.offset();
        let others = other.call_method("utcoffset", &[Value::None])?;
        Ok(others
            .downcast::<TimeDelta>()
            .map_or(Value::NotImplemented, |others| {
                op.holds(Some(own.cmp(others))).into()
            }))
    }
}

/// Which of its two offsets a zone is asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Question {
    UtcOffset,
    Dst,
}

/// Asks the zone of `time` for an offset at the datetime that `at` gives, and checks the answer.
pub(super) fn offset(
    time: &Time,
    question: Question,
    at: impl FnOnce() -> Value,
) -> Result<Option<TimeDelta>> {
    let Some(zone) = &time.tzinfo else {
        return Ok(None);
    };
    let fixed = zone
        .downcast::<TimeZone>()
        .map(|zone| zone.offset)
        .or_else(|| zone.downcast::<TzInfo>().map(|zone| zone.offset()));
    if fixed.is_some() {
        return Ok(fixed.filter(|_| question == Question::UtcOffset));
    }
    let method = if question == Question::Dst {
        "dst"
    } else {
        "utcoffset"
    };
    let answer = zone.call_method(method, &[at()])?;
    match answer.downcast::<TimeDelta>() {
        Some(&offset) if is_valid_offset(offset) => Ok(Some(offset)),
        Some(_) => Err(value_error(format!("{OFFSET_RANGE}."))),
        None if answer.is_none() => Ok(None),
        None => Err(type_error(format!(
            "tzinfo.{method}() must return None or timedelta, not '{}'",
            answer.type_name()
        ))),
    }
}

/// Asks the zone of `time` for its name.
pub(super) fn name(time: &Time, at: impl FnOnce() -> Value) -> Result<Option<Str>> {
    let Some(zone) = &time.tzinfo else {
        return Ok(None);
    };
    let answer = zone.call_method("tzname", &[at()])?;
    match answer.as_str() {
        None if !answer.is_none() => Err(type_error(format!(
            "tzinfo.tzname() must return None or a string, not '{}'",
            answer.type_name()
        ))),
        name => Ok(name.cloned()),
    }
}

/// The name for `%Z`. A zone need not define one for the other directives to work.
pub(super) fn name_if_any(time: &Time, at: impl FnOnce() -> Value) -> Result<String> {
    match name(time, at) {
        Err(error) if error.is_a(&NOT_IMPLEMENTED_ERROR) => Ok(String::new()),
        answer => Ok(answer?.unwrap_or_default().to_string()),
    }
}

fn is_valid_offset(offset: TimeDelta) -> bool {
    offset.abs() < TimeDelta::from_days(1)
}

fn left_to_subclass(method: &str) -> Result<Value> {
    Err(NOT_IMPLEMENTED_ERROR.error(format!("a tzinfo subclass must implement {method}()")))
}

/// Gives `value` once the argument of a `timezone` method has been checked.
fn answer(method: &str, at: &Value, value: Value) -> Result<Value> {
    if at.is_none() || at.downcast::<DateTime>().is_some() {
        return Ok(value);
    }
    let found = at.class().message_name();
    Err(type_error(format!(
        "{method}(dt) argument must be a datetime instance or None, not {found}"
    )))
}

fn datetime_argument(utc: &Value) -> Result<&DateTime> {
    utc.downcast()
        .ok_or_else(|| type_error("fromutc: argument must be a datetime"))
}

fn own_datetime<'a>(zone: &Value, utc: &'a Value) -> Result<&'a DateTime> {
    let utc = datetime_argument(utc)?;
    if !utc.time.tzinfo.as_ref().is_some_and(|own| own.is(zone)) {
        return Err(value_error("fromutc: dt.tzinfo is not self"));
    }
    Ok(utc)
}

/// The default conversion: add the standard offset, then any daylight saving in force at that time.
fn from_utc(this: &Value, argument: &Value) -> Result<Value> {
    let required = |offset: Option<TimeDelta>, method| {
        offset.ok_or_else(|| value_error(format!("fromutc: non-None {method}() result required")))
    };
    let utc = own_datetime(this, argument)?;
    let standard =
        utc.moved(required(utc.utc_offset()?, "utcoffset")? - required(utc.dst()?, "dst")?)?;
    standard
        .moved(required(standard.dst()?, "dst")?)?
        .instance_of(&argument.class())
}

fn construct_timezone(_: &Class, args: Args) -> Result<Value> {
    let ([offset], [name]) = args.bind("timezone", ["offset"], ["name"])?;
    let &delta = offset
        .downcast()
        .ok_or_else(|| wrong_argument("timezone", 1, "datetime.timedelta", offset))?;
    TimeZone::checked(
        delta,
        name.map(|name| text_argument("timezone", 2, name).cloned())
            .transpose()?,
    )
}

fn timezone_repr(this: &Value) -> Result<Value> {
    if this.is(&TimeZone::utc()) {
        return Ok("datetime.timezone.utc".into());
    }
    let arguments = this
        .expect::<TimeZone>()?
        .arguments()
        .map(|argument| argument.repr());
    Ok(format!(
        "datetime.timezone({})",
        arguments.collect::<Result<Vec<_>>>()?.join(", ")
    )
    .into())
}

fn construct_tz_info(class: &Class, args: Args) -> Result<Value> {
    let ([], [seconds]) = args.bind("TzInfo.__new__", [], ["seconds"])?;
    let seconds = seconds.map_or(Ok(0.0), Value::to_f64)? as i32;
    if !is_valid_offset(TzInfo { seconds }.offset()) {
        return Err(value_error(format!(
            "TzInfo offset must be strictly between -86400 and 86400 (24 hours) seconds, got {seconds}"
        )));
    }
    Ok(class.wrap(TzInfo { seconds }.into()))
}
