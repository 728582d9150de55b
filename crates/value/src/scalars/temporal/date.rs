//! The class `datetime.date`.

use super::calendar::IsoWeekDate;
use super::fields::{self, integer};
use super::{CTIME_FORMAT, Clock, Date, DateTime, Moment, TimeDelta, iso};
use crate::builtins::TUPLE;
use crate::scalars::support::{compare_natively, reduction, require};
use crate::scalars::{Ordered, comparisons, named_tuple_repr, tuple_item};
use crate::{
    Args, Class, ClassDef, CompareOp, Member, Object, Result, Value, hash, overflow_error, run,
    value_error,
};

const PARAMETERS: [&str; 3] = ["year", "month", "day"];

/// `datetime.date`.
pub static DATE: ClassDef = ClassDef::new("datetime", "date")
    .members(&comparisons::<Date>())
    .members(&[
        Member::constructor(construct),
        Member::constant("min", || Ok(Date::MIN.into())),
        Member::constant("max", || Ok(Date::MAX.into())),
        Member::constant("resolution", || Ok(TimeDelta::from_days(1).into())),
        Member::getter("year", |this| Ok(u32::from(date_of(this)?.year).into())),
        Member::getter("month", |this| Ok(date_of(this)?.month.into())),
        Member::getter("day", |this| Ok(date_of(this)?.day.into())),
        Member::class_method("today", today),
        Member::class_method("fromtimestamp", from_timestamp),
        Member::class_method("fromordinal", from_ordinal),
        Member::class_method("fromisocalendar", from_iso_calendar),
        Member::class_method("fromisoformat", |class, args| {
            instance_of(class, fields::read_iso(args, iso::parse_date)?)
        }),
        Member::nullary("toordinal", |this| Ok(date_of(this)?.ordinal().into())),
        Member::nullary("weekday", |this| Ok(date_of(this)?.weekday().into())),
        Member::nullary("isoweekday", |this| {
            Ok((date_of(this)?.weekday() + 1).into())
        }),
        Member::nullary("isocalendar", iso_calendar),
        Member::nullary("isoformat", |this| Ok(date_of(this)?.to_string().into())),
        Member::nullary("ctime", |this| {
            Ok(moment_of(this)?.format(CTIME_FORMAT)?.into())
        }),
        Member::nullary("timetuple", |this| {
            time_tuple(date_of(this)?, Clock::MIDNIGHT, -1)
        }),
        Member::method("strftime", strftime),
        Member::method("replace", replace),
        Member::method("__replace__", replace),
        Member::unary("__add__", add),
        Member::unary("__radd__", add),
        Member::unary("__sub__", subtract),
        Member::unary("__format__", fields::format),
        Member::nullary("__hash__", |this| {
            Ok(hash::of_int(date_of(this)?.ordinal()).into())
        }),
        Member::nullary("__reduce__", |this| {
            Ok(reduction(this, date_of(this)?.arguments()))
        }),
        Member::nullary("__repr__", repr),
        Member::nullary("__str__", |this| this.call_method("isoformat", &[])),
    ]);

static ISO_CALENDAR_DATE: ClassDef = ClassDef::new("datetime", "IsoCalendarDate")
    .bases(&[&TUPLE])
    .members(&[
        Member::getter("year", tuple_item::<0>),
        Member::getter("week", tuple_item::<1>),
        Member::getter("weekday", tuple_item::<2>),
        Member::nullary("__repr__", |this| {
            named_tuple_repr(
                this,
                "datetime.IsoCalendarDate",
                &["year", "week", "weekday"],
            )
        }),
    ]);

impl Object for Date {
    fn class(&self) -> Class {
        DATE.class()
    }
}

impl From<Date> for Value {
    fn from(date: Date) -> Value {
        Value::object(date)
    }
}

impl Ordered for Date {
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
        compare_natively::<Date>(this, op, other)
    }
}

/// The day of a `date` or of a `datetime`, which inherits these methods.
pub(super) fn date_of(this: &Value) -> Result<Date> {
    match this.downcast::<DateTime>() {
        Some(datetime) => Ok(datetime.date),
        None => this.expect().copied(),
    }
}

fn moment_of(this: &Value) -> Result<Moment> {
    match this.downcast::<DateTime>() {
        Some(datetime) => datetime.moment(),
        None => Ok(Moment {
            date: *this.expect()?,
            clock: Clock::MIDNIGHT,
            offset: None,
            zone_name: String::new(),
        }),
    }
}

fn instance_of(class: &Class, date: Date) -> Result<Value> {
    if class.is(&DATE) {
        Ok(date.into())
    } else {
        class.call(&date.arguments())
    }
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    require(args, &PARAMETERS)?;
    let (parts, []) = args.bind("date", PARAMETERS, [])?;
    Ok(class.wrap(Date::EPOCH.replaced(parts.map(Some))?.into()))
}

fn replace(this: &Value, args: Args) -> Result<Value> {
    let ([], parts) = args.bind("replace", [], PARAMETERS)?;
    instance_of(&this.class(), date_of(this)?.replaced(parts)?)
}

fn today(class: &Class, args: Args) -> Result<Value> {
    let ([], []) = args.unpack("today")?;
    Value::from(class).call_method(
        "fromtimestamp",
        &[TimeDelta::since_epoch().total_seconds().into()],
    )
}

fn from_timestamp(class: &Class, args: Args) -> Result<Value> {
    let ([timestamp], []) = args.unpack("fromtimestamp")?;
    instance_of(class, DateTime::from_timestamp(timestamp)?.date)
}

fn from_ordinal(class: &Class, args: Args) -> Result<Value> {
    let ([ordinal], []) = args.unpack("fromordinal")?;
    match integer(Some(ordinal), 0)? {
        ..1 => Err(value_error("ordinal must be >= 1")),
        ordinal => instance_of(class, Date::from_ordinal(ordinal).map_err(value_error)?),
    }
}

fn from_iso_calendar(class: &Class, args: Args) -> Result<Value> {
    let ([year, week, day], []) = args.bind("fromisocalendar", ["year", "week", "day"], [])?;
    let week_date = IsoWeekDate {
        year: year.to_i64()?,
        week: week.to_i64()?,
        weekday: day.to_i64()?,
    };
    instance_of(
        class,
        Date::from_iso_week_date(week_date).map_err(value_error)?,
    )
}

fn iso_calendar(this: &Value) -> Result<Value> {
    let IsoWeekDate {
        year,
        week,
        weekday,
    } = date_of(this)?.iso_week_date();
    Ok(ISO_CALENDAR_DATE
        .class()
        .wrap(Value::tuple([year, week, weekday])))
}

/// A `time.struct_time`.
pub(super) fn time_tuple(date: Date, clock: Clock, is_dst: i64) -> Result<Value> {
    let time = [
        clock.hour.into(),
        clock.minute.into(),
        clock.second.into(),
        date.weekday(),
        date.day_of_year(),
        is_dst,
    ];
    let fields = Value::tuple(date.arguments().into_iter().chain(time.map(Value::Int)));
    run::import("time", "struct_time")?.call(&[fields])
}

fn strftime(this: &Value, args: Args) -> Result<Value> {
    let ([format], []) = args.bind("strftime", ["format"], [])?;
    Ok(moment_of(this)?
        .format(fields::text_argument("strftime", 1, format)?)?
        .into())
}

fn moved(this: &Value, days: i64) -> Result<Value> {
    let date = Date::from_ordinal(date_of(this)?.ordinal() + days);
    instance_of(
        &this.class(),
        date.map_err(|_| overflow_error("date value out of range"))?,
    )
}

fn add(this: &Value, other: &Value) -> Result<Value> {
    other
        .downcast::<TimeDelta>()
        .map_or(Ok(Value::NotImplemented), |delta| moved(this, delta.days()))
}

fn subtract(this: &Value, other: &Value) -> Result<Value> {
    if let Some(earlier) = other.downcast::<Date>() {
        return Ok(TimeDelta::from_days(date_of(this)?.ordinal() - earlier.ordinal()).into());
    }
    other
        .downcast::<TimeDelta>()
        .map_or(Ok(Value::NotImplemented), |delta| {
            moved(this, -delta.days())
        })
}

fn repr(this: &Value) -> Result<Value> {
    let Date { year, month, day } = date_of(this)?;
    Ok(format!("{}({year}, {month}, {day})", fields::repr_name(this, &DATE)).into())
}
