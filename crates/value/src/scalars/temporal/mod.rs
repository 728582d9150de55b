//! The `datetime` family. The local time zone is UTC, and the clock is the run's.

mod calendar;
mod clock;
mod date;
mod datetime;
mod fields;
mod instant;
mod iso;
mod span;
mod strftime;
mod strptime;
mod time;
mod timedelta;
mod zone;

pub use calendar::{Date, MAX_YEAR, MIN_YEAR};
pub use clock::{Clock, DateTime, Time};
pub use date::DATE;
pub use datetime::DATETIME;
pub use span::TimeDelta;
pub use strftime::{CTIME_FORMAT, Moment};
pub use time::TIME;
pub use timedelta::TIMEDELTA;
pub use zone::{CORE_TZ_INFO, TIMEZONE, TZINFO, TimeZone, TzInfo};
