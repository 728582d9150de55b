//! Pydantic 1's dates, times and durations, from numbers and from text.

use std::sync::LazyLock;

use modelpad_value::builtins::FLOAT;
use modelpad_value::exception::{TYPE_ERROR, VALUE_ERROR};
use modelpad_value::scalars::{DATE, DATETIME, TIME, TIMEDELTA, TimeDelta, TimeZone};
use modelpad_value::{Args, BinaryOp, ClassDef, Result, Value, type_error};
use regex::{Captures, Regex};

use super::Fault;
use super::coerce::decoded;
use super::faults::or_fault;

/// A timestamp further from 1970 than this many seconds is taken to be in a finer unit.
const LARGEST_SECONDS: f64 = 2e10;
/// One beyond this stands for the first or last moment that Python has.
const LARGEST_TIMESTAMP: f64 = 3e20;
const SECONDS_IN_DAY: f64 = 86_400.0;

const DAY: &str = r"(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)";
const CLOCK: &str = concat!(
    r"(?<hour>\d\d?):(?<minute>\d\d?)(:(?<second>\d\d?)(\.(?<fraction>\d{1,12}))?)?",
    r"(?<zone>Z|[+-]\d\d(:?\d\d)?)?"
);
const CLOCK_DURATION: &str = concat!(
    r"((?<days>-?\d+) (days?, )?)?(((?<hours>-?\d+):)?(?<minutes>-?\d+):)?",
    r"(?<seconds>-?\d+)(\.(?<fraction>\d{1,12}))?"
);
const ISO_DURATION: &str = concat!(
    r"(?<sign>[-+])?P((?<days>\d+(\.\d+)?)D)?",
    r"(T((?<hours>\d+(\.\d+)?)H)?((?<minutes>\d+(\.\d+)?)M)?((?<seconds>\d+(\.\d+)?)S)?)?"
);

static DATE_TEXT: LazyLock<Regex> = LazyLock::new(|| whole(DAY));
static TIME_TEXT: LazyLock<Regex> = LazyLock::new(|| whole(CLOCK));
static DATETIME_TEXT: LazyLock<Regex> = LazyLock::new(|| whole(&format!("{DAY}[T ]{CLOCK}")));
static DURATION_TEXTS: LazyLock<[Regex; 2]> =
    LazyLock::new(|| [CLOCK_DURATION, ISO_DURATION].map(whole));

fn whole(pattern: &str) -> Regex {
    Regex::new(&format!(r"(?-u)^{pattern}\n?$")).expect("the patterns of this module are valid")
}

/// A `date`, the day of a `datetime`, a timestamp, or `YYYY-MM-DD`.
pub fn date(input: &Value) -> Result<Value> {
    if input.is_a(&DATETIME) {
        return input.call_method("date", Args::NONE);
    }
    if input.is_a(&DATE) {
        return Ok(input.clone());
    }
    match number(input, "date")? {
        Some(timestamp) => from_timestamp(timestamp)?.call_method("date", Args::NONE),
        None => parse(input, &DATE_TEXT, &DATE, Fault::DateError),
    }
}

/// A `time`, seconds since midnight, or `HH:MM[:SS[.ffffff]][zone]`.
pub fn time(input: &Value) -> Result<Value> {
    if input.is_a(&TIME) {
        return Ok(input.clone());
    }
    match number(input, "time")? {
        Some(seconds) if seconds >= SECONDS_IN_DAY => Err(Fault::TimeError.error()),
        Some(seconds) => after(&limit("min")?, seconds)?.call_method("time", Args::NONE),
        None => parse(input, &TIME_TEXT, &TIME, Fault::TimeError),
    }
}

/// A `datetime`, a timestamp, or a date and a time as text.
pub fn datetime(input: &Value) -> Result<Value> {
    if input.is_a(&DATETIME) {
        return Ok(input.clone());
    }
    match number(input, "datetime")? {
        Some(timestamp) => from_timestamp(timestamp),
        None => parse(input, &DATETIME_TEXT, &DATETIME, Fault::DateTimeError),
    }
}

/// A `timedelta`, seconds, `[D ][[HH:]MM:]SS[.ffffff]`, or ISO 8601.
pub fn duration(input: &Value) -> Result<Value> {
    if input.is_a(&TIMEDELTA) {
        return Ok(input.clone());
    }
    let text = match input.as_f64() {
        Some(_) => input.format("f")?,
        None => decoded(input)?
            .as_str()
            .cloned()
            .ok_or_else(|| wrong_type("timedelta"))?,
    };
    let parts = DURATION_TEXTS
        .iter()
        .find_map(|pattern| pattern.captures(&text));
    let parts = parts.ok_or_else(|| Fault::DurationError.error())?;
    let amount = |unit| Some((unit, parts.name(unit)?.as_str().parse::<f64>().ok()?));
    let is_negative = |group| {
        parts
            .name(group)
            .is_some_and(|it| it.as_str().starts_with('-'))
    };
    let fraction = microseconds(&parts) as f64 * if is_negative("seconds") { -1.0 } else { 1.0 };
    let amounts = ["days", "hours", "minutes", "seconds"]
        .into_iter()
        .filter_map(amount);
    let amounts = amounts.chain([("microseconds", fraction)]);
    let amounts: Vec<_> = amounts
        .map(|(unit, amount)| (unit.into(), amount.into()))
        .collect();
    let sign = if is_negative("sign") { -1 } else { 1 };
    TIMEDELTA
        .class()
        .call(Args::new(&[], &amounts))?
        .binary(BinaryOp::Mul, &sign.into())
}

fn wrong_type(wanted: &str) -> modelpad_value::Exception {
    type_error(format!(
        "invalid type; expected {wanted}, string, bytes, int or float"
    ))
}

fn number(input: &Value, wanted: &str) -> Result<Option<f64>> {
    if let Some(number) = input.as_f64() {
        return Ok(Some(number));
    }
    match FLOAT.class().call(std::slice::from_ref(input)) {
        Err(error) if error.is_a(&VALUE_ERROR) => Ok(None),
        Err(error) if error.is_a(&TYPE_ERROR) => Err(wrong_type(wanted)),
        outcome => Ok(outcome?.as_f64()),
    }
}

fn limit(which: &str) -> Result<Value> {
    Value::from(&DATETIME).attr(which)
}

fn after(start: &Value, seconds: f64) -> Result<Value> {
    start.binary(
        BinaryOp::Add,
        &TIMEDELTA.class().call(&[0.into(), seconds.into()])?,
    )
}

fn from_timestamp(mut seconds: f64) -> Result<Value> {
    if seconds.abs() > LARGEST_TIMESTAMP {
        return limit(if seconds > 0.0 { "max" } else { "min" });
    }
    while seconds.abs() > LARGEST_SECONDS {
        seconds /= 1000.0;
    }
    let epoch = [1970, 1, 1].map(Value::Int);
    after(
        &DATETIME
            .class()
            .call(Args::new(&epoch, &[("tzinfo".into(), TimeZone::utc())]))?,
        seconds,
    )
}

fn parse(input: &Value, pattern: &Regex, class: &'static ClassDef, fault: Fault) -> Result<Value> {
    let text = decoded(input)?;
    let parts = pattern
        .captures(text.expect_str()?)
        .ok_or_else(|| fault.error())?;
    let field = |name: &str| {
        Some((
            name.into(),
            parts.name(name)?.as_str().parse::<i64>().ok()?.into(),
        ))
    };
    let names = ["year", "month", "day", "hour", "minute", "second"];
    let mut fields: Vec<_> = names.into_iter().filter_map(field).collect();
    if parts.name("fraction").is_some() {
        fields.push(("microsecond".into(), microseconds(&parts).into()));
    }
    if let Some(text) = parts.name("zone") {
        fields.push((
            "tzinfo".into(),
            or_fault(zone(text.as_str()), &[&VALUE_ERROR], fault)?,
        ));
    }
    or_fault(
        class.class().call(Args::new(&[], &fields)),
        &[&VALUE_ERROR],
        fault,
    )
}

/// Digits after the sixth are dropped.
fn microseconds(parts: &Captures) -> i64 {
    let digits = parts.name("fraction").map_or("", |it| it.as_str());
    format!("{digits:0<6.6}").parse().unwrap_or(0)
}

fn zone(text: &str) -> Result<Value> {
    let digits = format!("{:0<4}", text[1..].replace(':', ""));
    let hours_and_minutes: i64 = digits.parse().unwrap_or(0);
    let minutes = hours_and_minutes / 100 * 60 + hours_and_minutes % 100;
    match minutes {
        0 => Ok(TimeZone::utc()),
        _ if text.starts_with('-') => {
            TimeZone::checked(TimeDelta::from_seconds(-60 * minutes), None)
        }
        _ => TimeZone::checked(TimeDelta::from_seconds(60 * minutes), None),
    }
}
