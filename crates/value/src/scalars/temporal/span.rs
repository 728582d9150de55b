//! Lengths of time.

use std::fmt;
use std::ops::{Add, Neg, Sub};

const SECOND: i128 = 1_000_000;
const DAY: i128 = 86_400 * SECOND;
const MAX_DAYS: i128 = 999_999_999;

/// A `datetime.timedelta`. Displays as `str()` does: `1 day, 2:03:04`.
///
/// Arithmetic in Rust may leave Python's range; [`TimeDelta::checked`] tells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeDelta(i128);

impl TimeDelta {
    /// No time at all.
    pub const ZERO: TimeDelta = TimeDelta(0);
    /// `timedelta.min`.
    pub const MIN: TimeDelta = TimeDelta(-MAX_DAYS * DAY);
    /// `timedelta.max`.
    pub const MAX: TimeDelta = TimeDelta((MAX_DAYS + 1) * DAY - 1);

    /// That many days.
    pub const fn from_days(days: i64) -> TimeDelta {
        TimeDelta(days as i128 * DAY)
    }

    /// That many seconds.
    pub const fn from_seconds(seconds: i64) -> TimeDelta {
        TimeDelta(seconds as i128 * SECOND)
    }

    /// That many microseconds.
    pub const fn from_microseconds(microseconds: i128) -> TimeDelta {
        TimeDelta(microseconds)
    }

    /// Itself if Python can hold it, or else the message of Python's `OverflowError`.
    pub fn checked(self) -> Result<TimeDelta, String> {
        if (Self::MIN..=Self::MAX).contains(&self) {
            Ok(self)
        } else if i32::try_from(self.days()).is_ok() {
            Err(format!(
                "days={}; must have magnitude <= {MAX_DAYS}",
                self.days()
            ))
        } else {
            Err("Python int too large to convert to C int".to_owned())
        }
    }

    /// Python's `days`: the only part that can be negative.
    pub fn days(self) -> i64 {
        self.0
            .div_euclid(DAY)
            .clamp(i64::MIN.into(), i64::MAX.into()) as i64
    }

    /// Python's `seconds`: from 0 to 86,399.
    pub fn seconds(self) -> u32 {
        (self.0.rem_euclid(DAY) / SECOND) as u32
    }

    /// Python's `microseconds`: from 0 to 999,999.
    pub fn microseconds(self) -> u32 {
        self.0.rem_euclid(SECOND) as u32
    }

    /// The whole length, in microseconds.
    pub fn total_microseconds(self) -> i128 {
        self.0
    }

    /// The whole length in seconds, rounded down.
    pub fn whole_seconds(self) -> i64 {
        self.0.div_euclid(SECOND) as i64
    }

    /// Python's `total_seconds()`.
    pub fn total_seconds(self) -> f64 {
        if self.0.unsigned_abs() < 1 << f64::MANTISSA_DIGITS {
            return self.0 as f64 / SECOND as f64;
        }
        // Converting first would round twice; reading the decimal text rounds once.
        format!("{}e-6", self.0).parse().unwrap_or(f64::NAN)
    }

    /// The same length, made positive.
    pub fn abs(self) -> TimeDelta {
        TimeDelta(self.0.abs())
    }
}

impl Add for TimeDelta {
    type Output = TimeDelta;

    fn add(self, other: TimeDelta) -> TimeDelta {
        TimeDelta(self.0.saturating_add(other.0))
    }
}

impl Sub for TimeDelta {
    type Output = TimeDelta;

    fn sub(self, other: TimeDelta) -> TimeDelta {
        TimeDelta(self.0.saturating_sub(other.0))
    }
}

impl Neg for TimeDelta {
    type Output = TimeDelta;

    fn neg(self) -> TimeDelta {
        TimeDelta(self.0.saturating_neg())
    }
}

impl fmt::Display for TimeDelta {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.days() {
            0 => {}
            days @ (1 | -1) => write!(f, "{days} day, ")?,
            days => write!(f, "{days} days, ")?,
        }
        let seconds = self.seconds();
        write!(
            f,
            "{}:{:02}:{:02}",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60
        )?;
        match self.microseconds() {
            0 => Ok(()),
            fraction => write!(f, ".{fraction:06}"),
        }
    }
}
