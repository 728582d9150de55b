//! The JSON spelling of dates, durations, bytes and complex numbers.

use std::str::Utf8Error;

use base64::Engine;
use modelpad_value::exception::UNICODE_DECODE_ERROR;
use modelpad_value::scalars::{Clock, Date, DateTime, Time, TimeDelta};
use modelpad_value::{Bytes, Exception, Result, Value};

use crate::schema::{BytesMode, TemporalMode};

/// A date, time, datetime or duration as ISO 8601 text, or as a float in the given unit.
pub(super) fn temporal(value: &Value, mode: TemporalMode) -> Result<Value> {
    let per_second = match mode {
        TemporalMode::Iso8601 => return Ok(iso8601(value)?.into()),
        TemporalMode::Seconds => 1.0,
        TemporalMode::Milliseconds => 1000.0,
    };
    let microseconds = since_origin(value)?.total_microseconds();
    // Pydantic adds the fraction to the whole seconds, which rounds differently from one division.
    let seconds = match value.downcast::<TimeDelta>() {
        Some(_) => microseconds / 1_000_000,
        None => microseconds.div_euclid(1_000_000),
    };
    let fraction = (microseconds - seconds * 1_000_000) as f64 / (1e6 / per_second);
    Ok(Value::Float(seconds as f64 * per_second + fraction))
}

/// The time since the epoch or, for a time of day, since midnight. Naive datetimes count as UTC.
fn since_origin(value: &Value) -> Result<TimeDelta> {
    if let Some(moment) = value.downcast::<DateTime>() {
        Ok(moment.wall_since_epoch() - utc_offset(value)?.unwrap_or(TimeDelta::ZERO))
    } else if let Some(date) = value.downcast::<Date>() {
        Ok(DateTime::new(*date, Clock::MIDNIGHT, None).wall_since_epoch())
    } else if let Some(time) = value.downcast::<Time>() {
        Ok(time.clock.since_midnight())
    } else {
        value.expect().copied()
    }
}

fn iso8601(value: &Value) -> Result<String> {
    if let Some(moment) = value.downcast::<DateTime>() {
        Ok(format!(
            "{}T{}",
            moment.date,
            time_of_day(moment.time.clock, utc_offset(value)?)
        ))
    } else if let Some(date) = value.downcast::<Date>() {
        Ok(date.to_string())
    } else if let Some(time) = value.downcast::<Time>() {
        Ok(time_of_day(time.clock, utc_offset(value)?).to_string())
    } else {
        Ok(duration(*value.expect()?).to_string())
    }
}

fn utc_offset(value: &Value) -> Result<Option<TimeDelta>> {
    match value.downcast::<DateTime>() {
        Some(moment) => moment.utc_offset(),
        None => value.expect::<Time>()?.utc_offset(),
    }
}

fn time_of_day(clock: Clock, offset: Option<TimeDelta>) -> speedate::Time {
    speedate::Time {
        hour: clock.hour,
        minute: clock.minute,
        second: clock.second,
        microsecond: clock.microsecond,
        tz_offset: offset.map(|offset| offset.total_seconds().round() as i32),
    }
}

fn duration(span: TimeDelta) -> speedate::Duration {
    let length = span.abs();
    speedate::Duration {
        positive: span.total_microseconds() >= 0,
        day: length.days() as u32,
        second: length.seconds(),
        microsecond: length.microseconds(),
    }
}

pub(super) fn bytes(bytes: &[u8], mode: BytesMode) -> Result<Value, Utf8Error> {
    Ok(match mode {
        BytesMode::Utf8 => str::from_utf8(bytes)?.into(),
        BytesMode::Base64 => base64::engine::general_purpose::URL_SAFE
            .encode(bytes)
            .into(),
        BytesMode::Hex => hex::encode(bytes).into(),
    })
}

pub(super) fn decode_error(bytes: Bytes, error: Utf8Error) -> Exception {
    let start = error.valid_up_to();
    let end = error
        .error_len()
        .map_or(bytes.len(), |length| start + length);
    let args = [
        "utf-8".into(),
        bytes.into(),
        start.into(),
        end.into(),
        "invalid utf-8".into(),
    ];
    match UNICODE_DECODE_ERROR.class().call(&args) {
        Ok(raised) => {
            Exception::from_value(&raised).unwrap_or_else(|| UNICODE_DECODE_ERROR.error(raised))
        }
        Err(failure) => failure,
    }
}

pub(super) fn complex(value: &Value) -> Result<Value> {
    let (real, imaginary) = (value.attr("real")?.to_f64()?, value.attr("imag")?.to_f64()?);
    if real == 0.0 {
        return Ok(format!("{imaginary}j").into());
    }
    let sign = if imaginary.is_sign_positive() {
        "+"
    } else {
        ""
    };
    Ok(format!("{real}{sign}{imaginary}j").into())
}
