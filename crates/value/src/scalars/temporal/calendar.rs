//! Days of the proleptic Gregorian calendar.

use std::fmt;

/// The first year that `datetime` can hold.
pub const MIN_YEAR: i64 = 1;
/// The last year that `datetime` can hold.
pub const MAX_YEAR: i64 = 9999;

const DAYS_IN_400_YEARS: i64 = 146_097;
const DAYS_BEFORE_MONTH: [i64; 12] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/// A `datetime.date`. Displays as `2024-01-31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    /// From 1 to 9999.
    pub year: u16,
    /// From 1 to 12.
    pub month: u8,
    /// From 1 to the length of the month.
    pub day: u8,
}

/// A day in the ISO 8601 calendar of weeks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct IsoWeekDate {
    pub year: i64,
    pub week: i64,
    /// Monday is 1.
    pub weekday: i64,
}

impl Date {
    /// `date.min`.
    pub const MIN: Date = Date {
        year: 1,
        month: 1,
        day: 1,
    };
    /// `date.max`.
    pub const MAX: Date = Date {
        year: 9999,
        month: 12,
        day: 31,
    };
    /// 1970-01-01.
    pub const EPOCH: Date = Date {
        year: 1970,
        month: 1,
        day: 1,
    };

    /// The date with these parts, or the message of Python's `ValueError`.
    pub fn checked(year: i64, month: i64, day: i64) -> Result<Date, String> {
        if !(MIN_YEAR..=MAX_YEAR).contains(&year) {
            return Err(format!("year {year} is out of range"));
        }
        if !(1..=12).contains(&month) {
            return Err("month must be in 1..12".to_owned());
        }
        if !(1..=days_in_month(year, month)).contains(&day) {
            return Err("day is out of range for month".to_owned());
        }
        Ok(Date {
            year: year as u16,
            month: month as u8,
            day: day as u8,
        })
    }

    /// The number of this day, where 0001-01-01 is 1.
    pub fn ordinal(self) -> i64 {
        days_before_year(self.year.into()) + self.day_of_year()
    }

    /// The inverse of [`Date::ordinal`], or the message of Python's `ValueError`.
    pub fn from_ordinal(ordinal: i64) -> Result<Date, String> {
        let mut year = (ordinal.saturating_sub(1) as i128 * 400)
            .div_euclid(DAYS_IN_400_YEARS.into()) as i64
            + 1;
        if year.abs() > i32::MAX.into() {
            return Err(format!("year {year} is out of range"));
        }
        // The estimate uses the mean length of a year, so it can be one out either way.
        year += i64::from(ordinal > days_before_year(year + 1));
        year -= i64::from(ordinal <= days_before_year(year));
        let day_of_year = ordinal - days_before_year(year);
        let month = (1..=12)
            .rfind(|&month| days_before_month(year, month) < day_of_year)
            .unwrap_or(1);
        Date::checked(year, month, day_of_year - days_before_month(year, month))
    }

    /// The day of the week, where Monday is 0.
    pub fn weekday(self) -> i64 {
        (self.ordinal() + 6) % 7
    }

    /// The day of the year, where 1 January is 1.
    pub fn day_of_year(self) -> i64 {
        days_before_month(self.year.into(), self.month.into()) + i64::from(self.day)
    }

    pub(super) fn iso_week_date(self) -> IsoWeekDate {
        let ordinal = self.ordinal();
        let latest = i64::from(self.year) + 1;
        let year = (latest - 2..=latest)
            .rfind(|&year| first_iso_monday(year) <= ordinal)
            .unwrap_or(latest - 2);
        IsoWeekDate {
            year,
            week: (ordinal - first_iso_monday(year)) / 7 + 1,
            weekday: self.weekday() + 1,
        }
    }

    pub(super) fn from_iso_week_date(
        IsoWeekDate {
            year,
            week,
            weekday,
        }: IsoWeekDate,
    ) -> Result<Date, String> {
        if !(MIN_YEAR..=MAX_YEAR).contains(&year) {
            return Err(format!("Year is out of range: {year}"));
        }
        let weeks = (first_iso_monday(year + 1) - first_iso_monday(year)) / 7;
        if !(1..=weeks).contains(&week) {
            return Err(format!("Invalid week: {week}"));
        }
        if !(1..=7).contains(&weekday) {
            return Err(format!("Invalid day: {weekday} (range is [1, 7])"));
        }
        Date::from_ordinal(first_iso_monday(year) + (week - 1) * 7 + weekday - 1)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

fn is_leap(year: i64) -> bool {
    year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

fn days_in_month(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + i64::from(is_leap(year)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

fn days_before_year(year: i64) -> i64 {
    let past = year - 1;
    past * 365 + past.div_euclid(4) - past.div_euclid(100) + past.div_euclid(400)
}

fn days_before_month(year: i64, month: i64) -> i64 {
    DAYS_BEFORE_MONTH[month as usize - 1] + i64::from(month > 2 && is_leap(year))
}

/// The ordinal of the Monday of ISO week 1, which is the week that holds 4 January.
fn first_iso_monday(year: i64) -> i64 {
    let fourth = days_before_year(year) + 4;
    fourth - (fourth + 6).rem_euclid(7)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ordinals_and_iso_weeks_round_trip() {
        for ordinal in (1..=Date::MAX.ordinal())
            .step_by(97)
            .chain(730_000..732_000)
        {
            let date = Date::from_ordinal(ordinal).unwrap();
            assert_eq!(date.ordinal(), ordinal);
            assert_eq!(Date::from_iso_week_date(date.iso_week_date()), Ok(date));
        }
    }

    #[test]
    fn ordinals_beyond_the_calendar_name_their_year() {
        let past_the_end = Date::from_ordinal(Date::MAX.ordinal() + 1);
        assert_eq!(past_the_end.unwrap_err(), "year 10000 is out of range");
        assert_eq!(Date::from_ordinal(0).unwrap_err(), "year 0 is out of range");
        assert!(Date::from_ordinal(i64::MIN).is_err());
    }
}
