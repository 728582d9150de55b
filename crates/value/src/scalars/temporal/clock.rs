//! Times of day, and the `time` and `datetime` values built on them.

use std::fmt;

use super::{Date, TimeDelta};
use crate::Value;

/// A reading of a wall clock. Displays as `12:30:00`, or `12:30:00.000250` with a fraction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Clock {
    /// From 0 to 23.
    pub hour: u8,
    /// From 0 to 59.
    pub minute: u8,
    /// From 0 to 59.
    pub second: u8,
    /// From 0 to 999,999.
    pub microsecond: u32,
}

impl Clock {
    /// The first instant of a day.
    pub const MIDNIGHT: Clock = Clock {
        hour: 0,
        minute: 0,
        second: 0,
        microsecond: 0,
    };
    /// The last instant of a day.
    pub const MAX: Clock = Clock {
        hour: 23,
        minute: 59,
        second: 59,
        microsecond: 999_999,
    };

    /// The reading with these parts, or the message of Python's `ValueError`.
    pub fn checked(hour: i64, minute: i64, second: i64, microsecond: i64) -> Result<Clock, String> {
        let parts = [
            ("hour", hour, 23),
            ("minute", minute, 59),
            ("second", second, 59),
            ("microsecond", microsecond, 999_999),
        ];
        for (name, value, max) in parts {
            if !(0..=max).contains(&value) {
                return Err(format!("{name} must be in 0..{max}"));
            }
        }
        Ok(Clock {
            hour: hour as u8,
            minute: minute as u8,
            second: second as u8,
            microsecond: microsecond as u32,
        })
    }

    /// The time since midnight.
    pub fn since_midnight(self) -> TimeDelta {
        let minutes = i64::from(self.hour) * 60 + i64::from(self.minute);
        let seconds = minutes * 60 + i64::from(self.second);
        TimeDelta::from_seconds(seconds) + TimeDelta::from_microseconds(self.microsecond.into())
    }

    /// The reading after `elapsed` has passed since some midnight.
    pub fn after_midnight(elapsed: TimeDelta) -> Clock {
        let seconds = elapsed.seconds();
        Clock {
            hour: (seconds / 3600) as u8,
            minute: (seconds / 60 % 60) as u8,
            second: (seconds % 60) as u8,
            microsecond: elapsed.microseconds(),
        }
    }
}

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}:{:02}", self.hour, self.minute, self.second)?;
        if self.microsecond != 0 {
            write!(f, ".{:06}", self.microsecond)?;
        }
        Ok(())
    }
}

/// A `datetime.time`.
#[derive(Clone, Default)]
pub struct Time {
    /// The wall-clock reading.
    pub clock: Clock,
    /// An instance of `datetime.tzinfo`, if there is one.
    pub tzinfo: Option<Value>,
    /// Whether this is the second time that the clock shows this reading, after it was put back.
    pub fold: bool,
}

impl Time {
    /// A time with no fold.
    pub fn new(clock: Clock, tzinfo: Option<Value>) -> Time {
        Time {
            clock,
            tzinfo,
            fold: false,
        }
    }
}

/// A `datetime.datetime`.
#[derive(Clone)]
pub struct DateTime {
    /// The day.
    pub date: Date,
    /// The time of day, with the zone.
    pub time: Time,
}

impl DateTime {
    /// A datetime with no fold.
    pub fn new(date: Date, clock: Clock, tzinfo: Option<Value>) -> DateTime {
        DateTime {
            date,
            time: Time::new(clock, tzinfo),
        }
    }

    /// How long after 1970-01-01T00:00 the wall clock reads, whatever the zone.
    pub fn wall_since_epoch(&self) -> TimeDelta {
        TimeDelta::from_days(self.date.ordinal() - Date::EPOCH.ordinal())
            + self.time.clock.since_midnight()
    }

    /// The inverse of [`DateTime::wall_since_epoch`], or the message of Python's `ValueError`.
    pub fn from_wall(since_epoch: TimeDelta, tzinfo: Option<Value>) -> Result<DateTime, String> {
        let date = Date::from_ordinal(since_epoch.days().saturating_add(Date::EPOCH.ordinal()))?;
        Ok(DateTime::new(
            date,
            Clock::after_midnight(since_epoch),
            tzinfo,
        ))
    }
}
