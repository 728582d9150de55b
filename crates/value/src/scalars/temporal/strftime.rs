//! `strftime`, as the GNU C library does it in the C locale.

use super::iso::offset_text;
use super::{Clock, Date, DateTime, TimeDelta};
use crate::{Result, run};

pub(super) const WEEKDAYS: [&str; 7] = [
    "Monday",
    "Tuesday",
    "Wednesday",
    "Thursday",
    "Friday",
    "Saturday",
    "Sunday",
];
pub(super) const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// The format of `ctime()`.
pub const CTIME_FORMAT: &str = "%a %b %e %H:%M:%S %4Y";

/// The widest that a directive is padded.
const MAX_WIDTH: usize = 1024;

/// Everything that `strftime` can show.
pub struct Moment {
    /// The day.
    pub date: Date,
    /// The time of day.
    pub clock: Clock,
    /// What `%z` shows.
    pub offset: Option<TimeDelta>,
    /// What `%Z` shows.
    pub zone_name: String,
}

/// What a directive stands for.
enum Piece {
    Number {
        value: i64,
        width: usize,
        fill: char,
    },
    Text(String),
}

impl Moment {
    /// The text of `strftime(format)`.
    pub fn format(&self, format: &str) -> Result<String> {
        run::reserve(format.matches('%').count(), MAX_WIDTH)?;
        Ok(self.expand(format))
    }

    fn expand(&self, format: &str) -> String {
        let mut out = String::new();
        let mut rest = format;
        while let Some((literal, directive)) = rest.split_once('%') {
            out.push_str(literal);
            rest = self
                .write_directive(directive, &mut out)
                .unwrap_or_else(|| {
                    out.push('%');
                    directive
                });
        }
        out + rest
    }

    /// Writes the directive that `text` starts with, if it is one, and returns what follows it.
    fn write_directive<'a>(&self, text: &'a str, out: &mut String) -> Option<&'a str> {
        if let Some(rest) = text.strip_prefix(":z") {
            out.extend(self.offset.map(|offset| offset_text(offset, ":")));
            return Some(rest);
        }
        let (flags, text) = text.split_at(text.find(|c| !"-_0^#".contains(c))?);
        let (width, text) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
        let asked_width = width.parse().unwrap_or(0).min(MAX_WIDTH);
        let mut rest = text.strip_prefix(['E', 'O']).unwrap_or(text).chars();
        let fill_flag = flags.chars().rfind(|&flag| "-_0".contains(flag));
        let (body, width, fill) = match self.piece(rest.next()?)? {
            Piece::Number { value, .. } if fill_flag == Some('-') => {
                (value.to_string(), asked_width, ' ')
            }
            Piece::Number { value, width, fill } => {
                (value.to_string(), width.max(asked_width), fill)
            }
            Piece::Text(text) if flags.contains(['^', '#']) => {
                (text.to_uppercase(), asked_width, ' ')
            }
            Piece::Text(text) => (text, asked_width, ' '),
        };
        let fill = match fill_flag {
            Some('0') => '0',
            Some('_') => ' ',
            _ => fill,
        };
        out.extend(std::iter::repeat_n(fill, width.saturating_sub(body.len())));
        out.push_str(&body);
        Some(rest.as_str())
    }

    fn piece(&self, letter: char) -> Option<Piece> {
        let Moment { date, clock, .. } = *self;
        let zeros = |value: i64, width| Piece::Number {
            value,
            width,
            fill: '0',
        };
        let spaces = |value: i64| Piece::Number {
            value,
            width: 2,
            fill: ' ',
        };
        let text = |text: &str| Piece::Text(text.to_owned());
        let expand = |format| Piece::Text(self.expand(format));
        let year = i64::from(date.year);
        let hour_of_twelve = (i64::from(clock.hour) + 11) % 12 + 1;
        let since_sunday = (date.weekday() + 1) % 7;
        let (weekday, month) = (
            WEEKDAYS[date.weekday() as usize],
            MONTHS[usize::from(date.month) - 1],
        );
        Some(match letter {
            'a' => text(&weekday[..3]),
            'A' => text(weekday),
            'b' | 'h' => text(&month[..3]),
            'B' => text(month),
            'c' => expand("%a %b %e %H:%M:%S %Y"),
            'C' => zeros(year / 100, 1),
            'd' => zeros(date.day.into(), 2),
            'D' | 'x' => expand("%m/%d/%y"),
            'e' => spaces(date.day.into()),
            'f' => zeros(clock.microsecond.into(), 6),
            'F' => expand("%Y-%m-%d"),
            'g' => zeros(date.iso_week_date().year % 100, 2),
            'G' => zeros(date.iso_week_date().year, 1),
            'H' => zeros(clock.hour.into(), 2),
            'I' => zeros(hour_of_twelve, 2),
            'j' => zeros(date.day_of_year(), 3),
            'k' => spaces(clock.hour.into()),
            'l' => spaces(hour_of_twelve),
            'm' => zeros(date.month.into(), 2),
            'M' => zeros(clock.minute.into(), 2),
            'n' => text("\n"),
            'p' => text(if clock.hour < 12 { "AM" } else { "PM" }),
            'P' => text(if clock.hour < 12 { "am" } else { "pm" }),
            'r' => expand("%I:%M:%S %p"),
            'R' => expand("%H:%M"),
            's' => zeros(
                DateTime::new(date, clock, None)
                    .wall_since_epoch()
                    .whole_seconds(),
                1,
            ),
            'S' => zeros(clock.second.into(), 2),
            't' => text("\t"),
            'T' | 'X' => expand("%H:%M:%S"),
            'u' => zeros(date.weekday() + 1, 1),
            'U' => zeros((date.day_of_year() + 6 - since_sunday) / 7, 2),
            'V' => zeros(date.iso_week_date().week, 2),
            'w' => zeros(since_sunday, 1),
            'W' => zeros((date.day_of_year() + 6 - date.weekday()) / 7, 2),
            'y' => zeros(year % 100, 2),
            'Y' => zeros(year, 1),
            'z' => Piece::Text(
                self.offset
                    .map(|offset| offset_text(offset, ""))
                    .unwrap_or_default(),
            ),
            'Z' => text(&self.zone_name),
            '%' => text("%"),
            _ => return None,
        })
    }
}
