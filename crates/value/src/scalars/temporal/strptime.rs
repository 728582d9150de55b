//! `strptime`, in the C locale.
//!
//! A number may be written with fewer digits than its width, so `%m%d` can read `131` two ways.
//! Each directive therefore offers its readings, longest first, and the matcher backtracks.

use std::ops::RangeInclusive;

use super::calendar::IsoWeekDate;
use super::strftime::{MONTHS, WEEKDAYS};
use super::{Clock, Date, DateTime, TimeDelta, TimeZone, iso};
use crate::{Result, Value, run, value_error};

const DIRECTIVES: &str = "aAbBdfGHIjmMpSuUVwWyYzZ";
const ZONE_NAMES: [&str; 2] = ["UTC", "GMT"];

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Directive(char),
    Literal(char),
    Space,
}

/// The directives that have matched, each with the number that its text stands for.
#[derive(Default)]
struct Found(Vec<(char, i64)>);

pub(super) fn parse(text: &str, format: &str) -> Result<DateTime> {
    let mut found = Found::default();
    match found.read(&tokens(format)?, text)? {
        Some("") => found.assemble(),
        Some(rest) => Err(value_error(format!("unconverted data remains: {rest}"))),
        None => {
            let (text, format) = (Value::from(text).repr()?, Value::from(format).repr()?);
            Err(value_error(format!(
                "time data {text} does not match format {format}"
            )))
        }
    }
}

fn tokens(format: &str) -> Result<Vec<Token>> {
    run::reserve(format.len(), 2 * size_of::<Token>())?;
    let mut list = Vec::new();
    let mut characters = format.chars();
    while let Some(character) = characters.next() {
        if character.is_whitespace() {
            list.extend((list.last() != Some(&Token::Space)).then_some(Token::Space));
            continue;
        } else if character != '%' {
            list.push(Token::Literal(character));
            continue;
        }
        match characters.next() {
            Some('%') => list.push(Token::Literal('%')),
            Some('c') => list.extend(tokens("%a %b %d %H:%M:%S %Y")?),
            Some('x') => list.extend(tokens("%m/%d/%y")?),
            Some('X') => list.extend(tokens("%H:%M:%S")?),
            Some(letter) if DIRECTIVES.contains(letter) => list.push(Token::Directive(letter)),
            Some(letter) => {
                return Err(value_error(format!(
                    "'{letter}' is a bad directive in format '{format}'"
                )));
            }
            None => return Err(value_error(format!("stray % in format '{format}'"))),
        }
    }
    Ok(list)
}

/// The ways in which a directive can read the start of `text`: each a value and a length.
fn readings(letter: char, text: &str) -> Vec<(i64, usize)> {
    match letter {
        'a' => names(WEEKDAYS.map(|name| &name[..3]), text),
        'A' => names(WEEKDAYS, text),
        'b' => names(MONTHS.map(|name| &name[..3]), text),
        'B' => names(MONTHS, text),
        'p' => names(["AM", "PM"], text),
        'Z' => names(ZONE_NAMES, text),
        'd' if text.starts_with(' ') => numbers(&text[1..], 1..=1, 1..=9)
            .into_iter()
            .map(|(day, _)| (day, 2))
            .collect(),
        'd' => numbers(text, 1..=2, 1..=31),
        'f' => {
            let fractions = numbers(text, 1..=6, 0..=999_999).into_iter();
            fractions
                .map(|(digits, length)| (digits * 10i64.pow(6 - length as u32), length))
                .collect()
        }
        'H' => numbers(text, 1..=2, 0..=23),
        'I' | 'm' => numbers(text, 1..=2, 1..=12),
        'j' => numbers(text, 1..=3, 1..=366),
        'M' => numbers(text, 1..=2, 0..=59),
        'S' => numbers(text, 1..=2, 0..=61),
        'u' => numbers(text, 1..=1, 1..=7),
        'w' => numbers(text, 1..=1, 0..=6),
        'U' | 'V' | 'W' => numbers(text, 1..=2, 0..=53),
        'y' => numbers(text, 2..=2, 0..=99),
        'z' => offsets(text),
        _ => numbers(text, 4..=4, 0..=9999),
    }
}

fn names<const N: usize>(names: [&str; N], text: &str) -> Vec<(i64, usize)> {
    let is_at_start = |name: &str| {
        text.get(..name.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(name))
    };
    (0..)
        .zip(names)
        .filter(|(_, name)| is_at_start(name))
        .map(|(index, name)| (index, name.len()))
        .collect()
}

fn numbers(
    text: &str,
    lengths: RangeInclusive<usize>,
    values: RangeInclusive<i64>,
) -> Vec<(i64, usize)> {
    let read = |length| {
        let digits = text
            .get(..length)
            .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?;
        Some((
            digits.parse().ok().filter(|value| values.contains(value))?,
            length,
        ))
    };
    lengths.rev().filter_map(read).collect()
}

/// UTC offsets, in microseconds.
fn offsets(text: &str) -> Vec<(i64, usize)> {
    let lengths = if text.starts_with('Z') {
        1..=1
    } else {
        "+hhmm".len()..="+hh:mm:ss.ffffff".len()
    };
    let read = |length| {
        let offset = iso::parse_offset(text.get(..length)?)?;
        Some((offset.total_microseconds() as i64, length))
    };
    lengths.rev().filter_map(read).collect()
}

impl Found {
    /// Matches `tokens` at the start of `text`, and returns the text that is left.
    fn read<'a>(&mut self, mut tokens: &[Token], mut text: &'a str) -> Result<Option<&'a str>> {
        let _depth = run::descend()?;
        run::tick()?;
        while let Some((&token, later)) = tokens.split_first() {
            let rest = match token {
                Token::Space => text.strip_prefix(char::is_whitespace).map(str::trim_start),
                Token::Literal(wanted) => {
                    text.strip_prefix(|found: char| found.to_lowercase().eq(wanted.to_lowercase()))
                }
                Token::Directive(letter) => {
                    for (value, length) in readings(letter, text) {
                        self.0.push((letter, value));
                        if let Some(rest) = self.read(later, &text[length..])? {
                            return Ok(Some(rest));
                        }
                        self.0.pop();
                    }
                    None
                }
            };
            let Some(rest) = rest else { return Ok(None) };
            (tokens, text) = (later, rest);
        }
        Ok(Some(text))
    }

    fn get(&self, letter: char) -> Option<i64> {
        self.0
            .iter()
            .rfind(|found| found.0 == letter)
            .map(|found| found.1)
    }

    fn assemble(&self) -> Result<DateTime> {
        let part = |letter| self.get(letter).unwrap_or(0);
        let hour = self
            .get('I')
            .map_or(part('H'), |hour| hour % 12 + 12 * part('p'));
        let date = self.date().map_err(value_error)?;
        let clock = Clock::checked(hour, part('M'), part('S'), part('f')).map_err(value_error)?;
        let name = self.get('Z').map(|index| ZONE_NAMES[index as usize].into());
        let zone = self
            .get('z')
            .map(|offset| TimeZone::checked(TimeDelta::from_microseconds(offset.into()), name));
        Ok(DateTime::new(date, clock, zone.transpose()?))
    }

    fn date(&self) -> Result<Date, String> {
        let short_year = self
            .get('y')
            .map(|year| year + if year < 69 { 2000 } else { 1900 });
        let year = self.get('Y').or(short_year).unwrap_or(1900);
        let numbered_weekday = self.get('u').or(self.get('w')).map(|day| (day + 6) % 7);
        let weekday = self.get('a').or(self.get('A')).or(numbered_weekday);
        if self.get('G').is_some() || self.get('V').is_some() {
            return self.iso_date(weekday);
        }
        let new_year = Date::checked(year, 1, 1)?;
        // Week 1 starts on the year's first Monday (`%W`) or Sunday (`%U`).
        let week = self
            .get('W')
            .map(|week| (week, 0))
            .or(self.get('U').map(|week| (week, 6)));
        let by_week = week.zip(weekday).map(|((week, first_weekday), weekday)| {
            let before_week_one = (first_weekday - new_year.weekday()).rem_euclid(7);
            let week = if before_week_one == 0 {
                week.max(1)
            } else {
                week
            };
            1 + before_week_one + (week - 1) * 7 + (weekday - first_weekday).rem_euclid(7)
        });
        if let Some(day_of_year) = self.get('j').or(by_week) {
            return Date::from_ordinal(new_year.ordinal() + day_of_year - 1);
        }
        let named_month = self.get('b').or(self.get('B')).map(|index| index + 1);
        Date::checked(
            year,
            self.get('m').or(named_month).unwrap_or(1),
            self.get('d').unwrap_or(1),
        )
    }

    fn iso_date(&self, weekday: Option<i64>) -> Result<Date, String> {
        let (subject, partner) = match (self.get('G'), self.get('V'), weekday) {
            (Some(year), Some(week), Some(weekday)) => {
                return Date::from_iso_week_date(IsoWeekDate {
                    year,
                    week,
                    weekday: weekday + 1,
                });
            }
            (Some(_), ..) => ("year directive '%G'", "week directive '%V'"),
            _ => ("week directive '%V'", "year directive '%G'"),
        };
        Err(format!(
            "ISO {subject} must be used with the ISO {partner} and a weekday directive ('%A', '%a', '%w', or '%u')."
        ))
    }
}
