//! The ISO 8601 forms that `fromisoformat` reads and `isoformat` writes.

use super::calendar::IsoWeekDate;
use super::{Clock, Date, TimeDelta};

/// Why text was not read.
pub(super) enum IsoError {
    /// It is not in any of the forms.
    Syntax,
    /// A part is out of range, as this message says.
    Range(String),
}

/// A time of day and the UTC offset after it, if any.
pub(super) type IsoTime = (Clock, Option<TimeDelta>);

pub(super) fn parse_date(text: &str) -> Result<Date, IsoError> {
    let mut reader = Reader(text.as_bytes());
    let date = reader.date().filter(|_| reader.0.is_empty());
    date.ok_or(IsoError::Syntax)?.map_err(IsoError::Range)
}

pub(super) fn parse_time(text: &str) -> Result<IsoTime, IsoError> {
    let ([hour, minute, second, microsecond], offset) =
        Reader(text.as_bytes()).time().ok_or(IsoError::Syntax)?;
    Ok((
        Clock::checked(hour, minute, second, microsecond).map_err(IsoError::Range)?,
        offset,
    ))
}

pub(super) fn parse_datetime(text: &str) -> Result<(Date, IsoTime), IsoError> {
    let mut reader = Reader(text.as_bytes());
    let date = reader.date().ok_or(IsoError::Syntax)?;
    // Any one character may part the date from the time.
    let mut rest = text[text.len() - reader.0.len()..].chars();
    let time = match rest.next() {
        None => Ok((Clock::MIDNIGHT, None)),
        Some(_) => parse_time(rest.as_str()),
    };
    if let Err(IsoError::Syntax) = time {
        return Err(IsoError::Syntax);
    }
    Ok((date.map_err(IsoError::Range)?, time?))
}

pub(super) fn parse_offset(text: &str) -> Option<TimeDelta> {
    Reader(text.as_bytes()).offset()
}

struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn eat(&mut self, byte: u8) -> bool {
        let found = self.0.first() == Some(&byte);
        self.0 = &self.0[usize::from(found)..];
        found
    }

    fn at_digit(&self) -> bool {
        self.0.first().is_some_and(u8::is_ascii_digit)
    }

    fn number(&mut self, width: usize) -> Option<i64> {
        let (digits, rest) = self.0.split_at_checked(width)?;
        self.0 = rest;
        digits.iter().try_fold(0, |sum, &digit| {
            digit
                .is_ascii_digit()
                .then(|| sum * 10 + i64::from(digit - b'0'))
        })
    }

    fn date(&mut self) -> Option<Result<Date, String>> {
        let year = self.number(4)?;
        let dashed = self.eat(b'-');
        if self.eat(b'W') {
            let week = self.number(2)?;
            let has_day = if dashed {
                self.eat(b'-')
            } else {
                self.at_digit()
            };
            let weekday = if has_day { self.number(1)? } else { 1 };
            return Date::from_iso_week_date(IsoWeekDate {
                year,
                week,
                weekday,
            })
            .ok()
            .map(Ok);
        }
        let month = self.number(2)?;
        if self.eat(b'-') != dashed {
            return None;
        }
        Some(Date::checked(year, month, self.number(2)?))
    }

    /// Hours, minutes, seconds and microseconds, of which only the first is required.
    fn clock(&mut self) -> Option<[i64; 4]> {
        let mut parts = [self.number(2)?, 0, 0, 0];
        let colons = self.0.first() == Some(&b':');
        for part in &mut parts[1..3] {
            let present = if colons {
                self.eat(b':')
            } else {
                self.at_digit()
            };
            if !present {
                break;
            }
            *part = self.number(2)?;
        }
        if self.eat(b'.') || self.eat(b',') {
            let length = self
                .0
                .iter()
                .take_while(|byte| byte.is_ascii_digit())
                .count();
            let kept = Some(length.min(6)).filter(|&kept| kept > 0)?;
            parts[3] = self.number(kept)? * 10i64.pow(6 - kept as u32);
            self.0 = &self.0[length - kept..];
        }
        Some(parts)
    }

    fn time(&mut self) -> Option<([i64; 4], Option<TimeDelta>)> {
        let clock = self.clock()?;
        if !self.0.is_empty() && matches!(self.0.get(1), Some(b'+' | b'-' | b'Z')) {
            // CPython overlooks one character before the zone, which admits `12:00:00 +01:00`.
            self.0 = &self.0[1..];
        }
        let offset = if self.0.is_empty() {
            None
        } else {
            Some(self.offset()?)
        };
        Some((clock, offset))
    }

    /// A UTC offset, which must end the text.
    fn offset(&mut self) -> Option<TimeDelta> {
        let negative = self.eat(b'-');
        let size = if negative || self.eat(b'+') {
            let [hours, minutes, seconds, microseconds] = self.clock()?;
            TimeDelta::from_seconds(hours * 3600 + minutes * 60 + seconds)
                + TimeDelta::from_microseconds(microseconds.into())
        } else {
            self.eat(b'Z').then_some(TimeDelta::ZERO)?
        };
        self.0
            .is_empty()
            .then_some(if negative { -size } else { size })
    }
}

/// A UTC offset as `+01:00`, with seconds only if there are any.
pub(super) fn offset_text(offset: TimeDelta, separator: &str) -> String {
    let sign = if offset < TimeDelta::ZERO { '-' } else { '+' };
    let Clock {
        hour,
        minute,
        second,
        microsecond,
    } = Clock::after_midnight(offset.abs());
    match (second, microsecond) {
        (0, 0) => format!("{sign}{hour:02}{separator}{minute:02}"),
        (_, 0) => format!("{sign}{hour:02}{separator}{minute:02}{separator}{second:02}"),
        _ => {
            format!("{sign}{hour:02}{separator}{minute:02}{separator}{second:02}.{microsecond:06}")
        }
    }
}

/// The clock to the precision that an `isoformat` `timespec` names.
pub(super) fn clock_text(clock: Clock, timespec: &str) -> Option<String> {
    let Clock {
        hour,
        minute,
        second,
        microsecond,
    } = clock;
    let length = match timespec {
        "auto" => return Some(clock.to_string()),
        "hours" => 2,
        "minutes" => 5,
        "seconds" => 8,
        "milliseconds" => 12,
        "microseconds" => 15,
        _ => return None,
    };
    let mut text = format!("{hour:02}:{minute:02}:{second:02}.{microsecond:06}");
    text.truncate(length);
    Some(text)
}
