//! Argument handling and formatting that `date`, `time` and `datetime` share.

use super::iso::{self, IsoError, IsoTime};
use super::{Clock, Date, TZINFO, Time, TimeDelta, TimeZone};
use crate::{
    Args, Class, ClassDef, Exception, Result, Str, Value, overflow_error, run, type_error,
    value_error,
};

/// An integer argument, or `default` if it was left out.
pub(super) fn integer(argument: Option<&Value>, default: impl Into<i64>) -> Result<i64> {
    let Some(argument) = argument else {
        return Ok(default.into());
    };
    match argument.to_int()?.as_i64() {
        None => Err(overflow_error("Python int too large to convert to C long")),
        Some(int) if int > i32::MAX.into() => {
            Err(overflow_error("signed integer is greater than maximum"))
        }
        Some(int) if int < i32::MIN.into() => {
            Err(overflow_error("signed integer is less than minimum"))
        }
        Some(int) => Ok(int),
    }
}

/// A `tzinfo` argument.
pub(super) fn zone(argument: Option<&Value>) -> Result<Option<Value>> {
    match argument.and_then(Value::non_none) {
        Some(other) if !other.is_a(&TZINFO) => Err(type_error(format!(
            "tzinfo argument must be None or of a tzinfo subclass, not type '{}'",
            other.class().message_name()
        ))),
        zone => Ok(zone.cloned()),
    }
}

impl Date {
    /// The date with some of its year, month and day replaced by arguments.
    pub(super) fn replaced(self, [year, month, day]: [Option<&Value>; 3]) -> Result<Date> {
        Date::checked(
            integer(year, self.year)?,
            integer(month, self.month)?,
            integer(day, self.day)?,
        )
        .map_err(value_error)
    }

    pub(super) fn arguments(self) -> [Value; 3] {
        [
            u32::from(self.year).into(),
            self.month.into(),
            self.day.into(),
        ]
    }
}

impl Time {
    /// The names of the arguments that [`Time::replaced`] takes before `fold`.
    pub(super) const PARAMETERS: [&str; 5] = ["hour", "minute", "second", "microsecond", "tzinfo"];

    /// The time with some of its parts replaced by arguments.
    pub(super) fn replaced(
        &self,
        [hour, minute, second, microsecond, tzinfo]: [Option<&Value>; 5],
        fold: Option<&Value>,
    ) -> Result<Time> {
        let old = self.clock;
        let clock = Clock::checked(
            integer(hour, old.hour)?,
            integer(minute, old.minute)?,
            integer(second, old.second)?,
            integer(microsecond, old.microsecond)?,
        );
        let clock = clock.map_err(value_error)?;
        let fold @ (0 | 1) = integer(fold, self.fold)? else {
            return Err(value_error("fold must be either 0 or 1"));
        };
        let tzinfo = if tzinfo.is_some() {
            zone(tzinfo)?
        } else {
            self.tzinfo.clone()
        };
        Ok(Time {
            clock,
            tzinfo,
            fold: fold == 1,
        })
    }

    pub(super) fn arguments(&self) -> [Value; 5] {
        let Clock {
            hour,
            minute,
            second,
            microsecond,
        } = self.clock;
        [
            hour.into(),
            minute.into(),
            second.into(),
            microsecond.into(),
            self.tzinfo.clone().into(),
        ]
    }

    pub(super) fn from_iso((clock, offset): IsoTime) -> Result<Time> {
        Ok(Time::new(
            clock,
            offset
                .map(|offset| TimeZone::checked(offset, None))
                .transpose()?,
        ))
    }

    /// The clock's part of a repr, which leaves out trailing zero seconds and microseconds.
    pub(super) fn write_clock_repr(&self, out: &mut String) {
        let Clock {
            hour,
            minute,
            second,
            microsecond,
        } = self.clock;
        let shown = match (second, microsecond) {
            (0, 0) => 2,
            (_, 0) => 3,
            _ => 4,
        };
        let parts = [hour.into(), minute.into(), second.into(), microsecond];
        write_numbers(out, &parts[..shown]);
    }

    pub(super) fn zone_repr(&self) -> Result<String> {
        self.tzinfo.as_ref().map_or(Ok(String::new()), |zone| {
            Ok(format!(", tzinfo={}", zone.repr()?))
        })
    }

    pub(super) fn fold_repr(&self) -> &'static str {
        if self.fold { ", fold=1" } else { "" }
    }

    /// The time in ISO 8601, to the precision of `timespec`.
    pub(super) fn iso_text(&self, timespec: &str, offset: Option<TimeDelta>) -> Result<String> {
        let mut text = iso::clock_text(self.clock, timespec)
            .ok_or_else(|| value_error("Unknown timespec value"))?;
        text.extend(offset.map(|offset| iso::offset_text(offset, ":")));
        Ok(text)
    }
}

/// A subclass is built by calling it, so that its own constructor runs.
pub(super) fn call_subclass(class: &Class, arguments: &[Value], fold: bool) -> Result<Value> {
    let keywords = [(Str::intern("fold"), Value::Int(1))];
    class.call(Args::new(arguments, &keywords[..usize::from(fold)]))
}

/// What `__reduce__` returns for a time or a datetime.
pub(super) fn reduction_with_fold(
    this: &Value,
    arguments: Vec<Value>,
    fold: bool,
) -> Result<Value> {
    let mut rebuild = Value::from(this.class());
    if fold {
        let keywords = [(Str::intern("fold"), Value::Int(1))];
        rebuild = run::import("functools", "partial")?.call(Args::new(&[rebuild], &keywords))?;
    }
    Ok(Value::tuple([rebuild, Value::tuple(arguments)]))
}

/// Runs one of the ISO 8601 readers on the argument of `fromisoformat`.
pub(super) fn read_iso<T>(args: Args, read: impl Fn(&str) -> Result<T, IsoError>) -> Result<T> {
    let ([argument], []) = args.unpack("fromisoformat")?;
    let text = argument
        .as_str()
        .ok_or_else(|| type_error("fromisoformat: argument must be str"))?;
    match read(text) {
        Ok(parsed) => Ok(parsed),
        Err(IsoError::Range(message)) => Err(value_error(message)),
        Err(IsoError::Syntax) => Err(value_error(format!(
            "Invalid isoformat string: {}",
            argument.repr()?
        ))),
    }
}

/// Argument `position` of `function`, which must be a `str`.
pub(super) fn text_argument<'a>(
    function: &str,
    position: usize,
    argument: &'a Value,
) -> Result<&'a Str> {
    argument
        .as_str()
        .ok_or_else(|| wrong_argument(function, position, "str", argument))
}

pub(super) fn wrong_argument(
    function: &str,
    position: usize,
    wanted: &str,
    found: &Value,
) -> Exception {
    let found = if found.is_none() {
        "None".to_owned()
    } else {
        found.class().message_name()
    };
    type_error(format!(
        "{function}() argument {position} must be {wanted}, not {found}"
    ))
}

/// `__format__`, whose specification is a `strftime` format.
pub(super) fn format(this: &Value, spec: &Value) -> Result<Value> {
    if text_argument("__format__", 1, spec)?.is_empty() {
        return Ok(this.str()?.into());
    }
    this.call_method("strftime", std::slice::from_ref(spec))
}

/// The name that starts a repr: `datetime.date`, or the bare name of a subclass.
pub(super) fn repr_name(this: &Value, def: &ClassDef) -> String {
    let class = this.class();
    if class.is(def) {
        class.full_name()
    } else {
        class.name().to_string()
    }
}

/// Appends the numbers, with commas between.
pub(super) fn write_numbers(out: &mut String, numbers: &[u32]) {
    for (index, number) in numbers.iter().enumerate() {
        out.push_str(if index == 0 { "" } else { ", " });
        out.push_str(itoa::Buffer::new().format(*number));
    }
}
