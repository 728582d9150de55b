//! Placing a [`DateTime`] on the time line: the clock, timestamps and zone conversion.

use std::cell::Cell;
use std::time::SystemTime;

use super::time::Reading;
use super::zone::{self, Question};
use super::{DateTime, Moment, TimeDelta, TimeZone};
use crate::{Result, Value, overflow_error, run, value_error};

/// How long the run has slept.
#[derive(Default)]
struct Slept(Cell<TimeDelta>);

impl TimeDelta {
    /// How long after 1970-01-01T00:00Z the run's clock reads.
    pub fn since_epoch() -> TimeDelta {
        let host = match run::host().now().duration_since(SystemTime::UNIX_EPOCH) {
            Ok(after) => TimeDelta::from_microseconds(after.as_micros().cast_signed()),
            Err(before) => {
                -TimeDelta::from_microseconds(before.duration().as_micros().cast_signed())
            }
        };
        host + run::state::<Slept>().0.get()
    }

    /// Moves the run's clock on by this much, at once.
    pub fn let_pass(self) {
        run::state::<Slept>().0.update(|slept| slept + self);
    }
}

impl DateTime {
    /// The run's clock in UTC, with no `tzinfo`.
    pub fn now_utc() -> DateTime {
        let now = DateTime::from_wall(TimeDelta::since_epoch(), None);
        now.unwrap_or_else(|_| DateTime::new(super::Date::MAX, super::Clock::MAX, None))
    }

    /// The moment in UTC, with no `tzinfo`, of a timestamp argument.
    pub fn from_timestamp(timestamp: &Value) -> Result<DateTime> {
        let out_of_range = || overflow_error("timestamp out of range for platform time_t");
        let since_epoch = match timestamp.as_float() {
            Some(float) if float.is_nan() => {
                return Err(value_error("Invalid value NaN (not a number)"));
            }
            Some(float) if float.abs() >= i64::MAX as f64 => return Err(out_of_range()),
            Some(float) => {
                let fraction = (float.fract() * 1e6).round_ties_even();
                TimeDelta::from_seconds(float as i64)
                    + TimeDelta::from_microseconds(fraction as i128)
            }
            None => TimeDelta::from_seconds(timestamp.to_int()?.as_i64().ok_or_else(out_of_range)?),
        };
        DateTime::from_wall(since_epoch, None).map_err(value_error)
    }

    /// `utcoffset()`, which may run a script's `tzinfo`.
    pub fn utc_offset(&self) -> Result<Option<TimeDelta>> {
        zone::offset(&self.time, Question::UtcOffset, || self.clone().into())
    }

    /// `isoformat()`.
    pub fn isoformat(&self) -> Result<String> {
        Ok(format!(
            "{}T{}",
            self.date,
            self.time.iso_text("auto", self.utc_offset()?)?
        ))
    }

    /// The wall clock moved on by `delta`, in the same zone.
    pub fn moved(&self, delta: TimeDelta) -> Result<DateTime> {
        let moved = DateTime::from_wall(self.wall_since_epoch() + delta, self.time.tzinfo.clone());
        moved.map_err(|_| overflow_error("date value out of range"))
    }

    pub(super) fn dst(&self) -> Result<Option<TimeDelta>> {
        zone::offset(&self.time, Question::Dst, || self.clone().into())
    }

    pub(super) fn with_zone(&self, tzinfo: Option<Value>) -> DateTime {
        DateTime::new(self.date, self.time.clock, tzinfo)
    }

    pub(super) fn reading(&self) -> Result<Reading> {
        Ok(Reading {
            wall: self.wall_since_epoch(),
            offset: self.utc_offset()?,
        })
    }

    /// `self - other`, unless only one of the two is aware.
    pub(super) fn since(&self, other: &DateTime) -> Result<Option<TimeDelta>> {
        if self.time.shares_zone(&other.time) {
            return Ok(Some(self.wall_since_epoch() - other.wall_since_epoch()));
        }
        Ok(self.reading()?.since(other.reading()?))
    }

    /// Whether the wall clock shows this reading twice or never, so that `fold` changes its meaning.
    pub(super) fn is_ambiguous(&self) -> Result<bool> {
        let mut other_fold = self.clone();
        other_fold.time.fold = !self.time.fold;
        Ok(other_fold.utc_offset()? != self.utc_offset()?)
    }

    /// The same instant on a UTC clock, with no `tzinfo`. A naive datetime is taken to be in UTC.
    pub(super) fn in_utc(&self) -> Result<DateTime> {
        self.with_zone(None)
            .moved(-self.utc_offset()?.unwrap_or_default())
    }

    pub(super) fn moment(&self) -> Result<Moment> {
        Ok(Moment {
            date: self.date,
            clock: self.time.clock,
            offset: self.utc_offset()?,
            zone_name: zone::name_if_any(&self.time, || self.clone().into())?,
        })
    }
}

/// The zone that `astimezone()` uses when it is given none.
pub(super) fn local_zone() -> Result<Value> {
    TimeZone::checked(TimeDelta::ZERO, Some("UTC".into()))
}
