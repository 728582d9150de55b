//! The class `datetime.datetime`.

use super::date::{date_of, time_tuple};
use super::fields::{self, text_argument, wrong_argument};
use super::time::{PARTS, compare_by_gap};
use super::{Clock, DATE, Date, DateTime, Time, TimeDelta, instant, iso, strptime, zone};
use crate::builtins::literal;
use crate::exception::DEPRECATION_WARNING;
use crate::scalars::support::require;
use crate::scalars::{Ordered, comparisons};
use crate::{Args, Class, ClassDef, CompareOp, Member, Object, Result, Value, run, type_error};

/// `datetime.datetime`.
pub static DATETIME: ClassDef = ClassDef::new("datetime", "datetime")
    .bases(&[&DATE])
    .members(&comparisons::<DateTime>())
    .members(PARTS)
    .members(&[
        Member::constructor(construct),
        Member::constant("min", || {
            Ok(DateTime::new(Date::MIN, Clock::MIDNIGHT, None).into())
        }),
        Member::constant("max", || {
            Ok(DateTime::new(Date::MAX, Clock::MAX, None).into())
        }),
        Member::class_method("now", now),
        Member::class_method("utcnow", utc_now),
        Member::class_method("fromtimestamp", from_timestamp),
        Member::class_method("utcfromtimestamp", utc_from_timestamp),
        Member::class_method("fromisoformat", from_iso_format),
        Member::class_method("strptime", parse),
        Member::class_method("combine", combine),
        Member::nullary("date", |this| Ok(of(this)?.date.into())),
        Member::nullary("time", |this| {
            Ok(Time {
                tzinfo: None,
                ..of(this)?.time
            }
            .into())
        }),
        Member::nullary("timetz", |this| Ok(of(this)?.time.clone().into())),
        Member::nullary("timestamp", |this| {
            Ok(of(this)?.reading()?.in_utc().total_seconds().into())
        }),
        Member::nullary("timetuple", local_time_tuple),
        Member::nullary("utctimetuple", |this| {
            let utc = of(this)?.in_utc()?;
            time_tuple(utc.date, utc.time.clock, 0)
        }),
        Member::nullary("utcoffset", |this| Ok(of(this)?.utc_offset()?.into())),
        Member::nullary("dst", |this| Ok(of(this)?.dst()?.into())),
        Member::nullary("tzname", |this| {
            Ok(zone::name(&of(this)?.time, || this.clone())?.into())
        }),
        Member::method("astimezone", as_time_zone),
        Member::method("isoformat", iso_format),
        Member::method("replace", replace),
        Member::method("__replace__", replace),
        Member::unary("__add__", add),
        Member::unary("__radd__", add),
        Member::unary("__sub__", subtract),
        Member::nullary("__hash__", hash),
        Member::nullary("__reduce__", |this| {
            fields::reduction_with_fold(this, of(this)?.arguments(), of(this)?.time.fold)
        }),
        Member::nullary("__repr__", repr),
        Member::nullary("__str__", |this| {
            this.call_method("isoformat", &[" ".into()])
        }),
    ]);

impl Object for DateTime {
    fn class(&self) -> Class {
        DATETIME.class()
    }
}

impl From<DateTime> for Value {
    fn from(datetime: DateTime) -> Value {
        Value::object(datetime)
    }
}

impl Ordered for DateTime {
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
        let (this, Some(other)) = (of(this)?, other.downcast::<DateTime>()) else {
            return Ok(Value::NotImplemented);
        };
        let gap = this.since(other)?;
        // PEP 495: across zones an ambiguous time equals nothing, which keeps hashes consistent.
        let coincide =
            op.is_equality() && gap == Some(TimeDelta::ZERO) && !this.time.shares_zone(&other.time);
        let never_equal = coincide && (this.is_ambiguous()? || other.is_ambiguous()?);
        compare_by_gap(gap.filter(|_| !never_equal), op, "datetimes")
    }
}

impl DateTime {
    /// The datetime as an instance of `class`, which is `datetime` or a subclass.
    pub fn instance_of(self, class: &Class) -> Result<Value> {
        if class.is(&DATETIME) {
            Ok(self.into())
        } else {
            fields::call_subclass(class, &self.arguments(), self.time.fold)
        }
    }

    fn arguments(&self) -> Vec<Value> {
        self.date
            .arguments()
            .into_iter()
            .chain(self.time.arguments())
            .collect()
    }

    /// This moment in UTC as an instance of `class` in the zone that an argument names.
    fn shown_in(self, class: &Class, tzinfo: Option<&Value>) -> Result<Value> {
        match fields::zone(tzinfo)? {
            None => self.instance_of(class),
            Some(zone) => zone.call_method(
                "fromutc",
                &[self.with_zone(Some(zone.clone())).instance_of(class)?],
            ),
        }
    }
}

fn of(this: &Value) -> Result<&DateTime> {
    this.expect()
}

fn replaced(old: &DateTime, function: &str, args: Args) -> Result<DateTime> {
    let names = [
        "year",
        "month",
        "day",
        "hour",
        "minute",
        "second",
        "microsecond",
        "tzinfo",
    ];
    let ([], [year, month, day, time @ ..], [fold]) =
        args.bind_all(function, [], names, ["fold"])?;
    Ok(DateTime {
        date: old.date.replaced([year, month, day])?,
        time: old.time.replaced(time, fold)?,
    })
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    require(args, &["year", "month", "day"])?;
    let blank = DateTime::new(Date::EPOCH, Clock::MIDNIGHT, None);
    Ok(class.wrap(replaced(&blank, "datetime", args)?.into()))
}

fn replace(this: &Value, args: Args) -> Result<Value> {
    replaced(of(this)?, "replace", args)?.instance_of(&this.class())
}

fn now(class: &Class, args: Args) -> Result<Value> {
    let ([], [tz]) = args.bind("now", [], ["tz"])?;
    DateTime::now_utc().shown_in(class, tz)
}

fn from_timestamp(class: &Class, args: Args) -> Result<Value> {
    let ([timestamp], [tz]) = args.bind("fromtimestamp", ["timestamp"], ["tz"])?;
    DateTime::from_timestamp(timestamp)?.shown_in(class, tz)
}

fn warn_of_naive_utc(method: &str, replacement: &str) -> Result<()> {
    let message = format!(
        "datetime.datetime.{method}() is deprecated and scheduled for removal in a future version. \
         Use timezone-aware objects to represent datetimes in UTC: datetime.datetime.{replacement}."
    );
    run::warn(&DEPRECATION_WARNING.class(), &message, 1)
}

fn utc_now(class: &Class, args: Args) -> Result<Value> {
    let ([], []) = args.unpack("utcnow")?;
    warn_of_naive_utc("utcnow", "now(datetime.UTC)")?;
    DateTime::now_utc().instance_of(class)
}

fn utc_from_timestamp(class: &Class, args: Args) -> Result<Value> {
    let ([timestamp], []) = args.unpack("utcfromtimestamp")?;
    warn_of_naive_utc("utcfromtimestamp", "fromtimestamp(timestamp, datetime.UTC)")?;
    DateTime::from_timestamp(timestamp)?.instance_of(class)
}

fn from_iso_format(class: &Class, args: Args) -> Result<Value> {
    let (date, time) = fields::read_iso(args, iso::parse_datetime)?;
    DateTime {
        date,
        time: Time::from_iso(time)?,
    }
    .instance_of(class)
}

fn parse(class: &Class, args: Args) -> Result<Value> {
    let ([text, format], []) = args.unpack("strptime")?;
    strptime::parse(
        text_argument("strptime", 1, text)?,
        text_argument("strptime", 2, format)?,
    )?
    .instance_of(class)
}

fn combine(class: &Class, args: Args) -> Result<Value> {
    let ([date, time], [tzinfo]) = args.bind("combine", ["date", "time"], ["tzinfo"])?;
    let date = date_of(date).map_err(|_| wrong_argument("combine", 1, "datetime.date", date))?;
    let time = time
        .downcast::<Time>()
        .ok_or_else(|| wrong_argument("combine", 2, "datetime.time", time))?;
    DateTime {
        date,
        time: time.replaced([None, None, None, None, tzinfo], None)?,
    }
    .instance_of(class)
}

fn as_time_zone(this: &Value, args: Args) -> Result<Value> {
    let ([], [tz]) = args.bind("astimezone", [], ["tz"])?;
    let target = fields::zone(tz)?.map_or_else(instant::local_zone, Ok)?;
    let datetime = of(this)?;
    if datetime
        .time
        .tzinfo
        .as_ref()
        .is_some_and(|own| own.is(&target))
    {
        return Ok(this.clone());
    }
    datetime.in_utc()?.shown_in(&this.class(), Some(&target))
}

fn iso_format(this: &Value, args: Args) -> Result<Value> {
    let ([], [sep, timespec]) = args.bind("isoformat", [], ["sep", "timespec"])?;
    let separator = match sep.map(|sep| (sep, sep.as_str())) {
        None => "T",
        Some((_, Some(text))) if text.char_count() == 1 => text,
        Some((other, _)) => {
            return Err(wrong_argument("isoformat", 1, "a unicode character", other));
        }
    };
    let timespec = timespec
        .map(|timespec| text_argument("isoformat", 2, timespec))
        .transpose()?;
    let datetime = of(this)?;
    let time = datetime
        .time
        .iso_text(timespec.map_or("auto", |text| text), datetime.utc_offset()?)?;
    Ok(format!("{}{separator}{time}", datetime.date).into())
}

fn local_time_tuple(this: &Value) -> Result<Value> {
    let datetime = of(this)?;
    let is_dst = datetime
        .dst()?
        .map_or(-1, |dst| i64::from(dst != TimeDelta::ZERO));
    time_tuple(datetime.date, datetime.time.clock, is_dst)
}

fn add(this: &Value, other: &Value) -> Result<Value> {
    let Some(&delta) = other.downcast::<TimeDelta>() else {
        return Ok(Value::NotImplemented);
    };
    of(this)?.moved(delta)?.instance_of(&this.class())
}

fn subtract(this: &Value, other: &Value) -> Result<Value> {
    if let Some(earlier) = other.downcast::<DateTime>() {
        let gap = of(this)?.since(earlier)?;
        return gap
            .map(Value::from)
            .ok_or_else(|| type_error("can't subtract offset-naive and offset-aware datetimes"));
    }
    let Some(&delta) = other.downcast::<TimeDelta>() else {
        return Ok(Value::NotImplemented);
    };
    of(this)?.moved(-delta)?.instance_of(&this.class())
}

fn hash(this: &Value) -> Result<Value> {
    let mut unfolded = of(this)?.clone();
    unfolded.time.fold = false;
    // Counting from the day before `date.min` gives an aware datetime the hash it has in CPython.
    let since_day_zero = unfolded.reading()?.in_utc() + TimeDelta::from_days(Date::EPOCH.ordinal());
    Ok(since_day_zero.python_hash()?.into())
}

fn repr(this: &Value) -> Result<Value> {
    let DateTime {
        date: Date { year, month, day },
        time,
    } = of(this)?;
    let mut text = literal::buffer() + &fields::repr_name(this, &DATETIME) + "(";
    fields::write_numbers(&mut text, &[(*year).into(), (*month).into(), (*day).into()]);
    text += ", ";
    time.write_clock_repr(&mut text);
    Ok((text + time.fold_repr() + &time.zone_repr()? + ")").into())
}
