//! The class `datetime.time`.

use super::fields::{self, text_argument};
use super::zone::{self, Question};
use super::{Clock, Date, DateTime, Moment, Time, TimeDelta, iso};
use crate::scalars::{Ordered, comparisons};
use crate::{Args, Class, ClassDef, CompareOp, Member, Object, Result, Value, type_error};

/// `datetime.time`.
pub static TIME: ClassDef = ClassDef::new("datetime", "time")
    .members(&comparisons::<Time>())
    .members(PARTS)
    .members(&[
        Member::constructor(construct),
        Member::constant("min", || Ok(Time::default().into())),
        Member::constant("max", || Ok(Time::new(Clock::MAX, None).into())),
        Member::class_method("fromisoformat", from_iso_format),
        Member::method("isoformat", iso_format),
        Member::method("strftime", strftime),
        Member::method("replace", replace),
        Member::method("__replace__", replace),
        Member::nullary("utcoffset", |this| {
            Ok(this.expect::<Time>()?.utc_offset()?.into())
        }),
        Member::nullary("dst", |this| {
            Ok(zone::offset(time_of(this)?, Question::Dst, Value::default)?.into())
        }),
        Member::nullary("tzname", |this| {
            Ok(zone::name(time_of(this)?, Value::default)?.into())
        }),
        Member::unary("__format__", fields::format),
        Member::nullary("__hash__", |this| {
            let time = this.expect::<Time>()?;
            Ok(time.reading()?.in_utc().python_hash()?.into())
        }),
        Member::nullary("__reduce__", |this| {
            let time = time_of(this)?;
            fields::reduction_with_fold(this, time.arguments().into(), time.fold)
        }),
        Member::nullary("__repr__", repr),
        Member::nullary("__str__", |this| this.call_method("isoformat", &[])),
    ]);

/// The attributes that `time` and `datetime` both have.
pub(super) const PARTS: &[Member] = &[
    Member::constant("resolution", || Ok(TimeDelta::from_microseconds(1).into())),
    Member::getter("hour", |this| Ok(time_of(this)?.clock.hour.into())),
    Member::getter("minute", |this| Ok(time_of(this)?.clock.minute.into())),
    Member::getter("second", |this| Ok(time_of(this)?.clock.second.into())),
    Member::getter("microsecond", |this| {
        Ok(time_of(this)?.clock.microsecond.into())
    }),
    Member::getter("tzinfo", |this| Ok(time_of(this)?.tzinfo.clone().into())),
    Member::getter("fold", |this| Ok(u8::from(time_of(this)?.fold).into())),
];

impl Time {
    /// `utcoffset()`, which may run a script's `tzinfo`.
    pub fn utc_offset(&self) -> Result<Option<TimeDelta>> {
        zone::offset(self, Question::UtcOffset, Value::default)
    }

    /// `isoformat()`.
    pub fn isoformat(&self) -> Result<String> {
        self.iso_text("auto", self.utc_offset()?)
    }

    /// Whether both have the very same `tzinfo`, or none; then only the wall clocks count.
    pub(super) fn shares_zone(&self, other: &Time) -> bool {
        match (&self.tzinfo, &other.tzinfo) {
            (Some(own), Some(others)) => own.is(others),
            (own, others) => own.is_none() && others.is_none(),
        }
    }

    pub(super) fn instance_of(self, class: &Class) -> Result<Value> {
        if class.is(&TIME) {
            Ok(self.into())
        } else {
            fields::call_subclass(class, &self.arguments(), self.fold)
        }
    }

    fn reading(&self) -> Result<Reading> {
        Ok(Reading {
            wall: self.clock.since_midnight(),
            offset: self.utc_offset()?,
        })
    }
}

/// What a wall clock shows, and how far it is ahead of UTC if that is known.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub wall: TimeDelta,
    pub offset: Option<TimeDelta>,
}

impl Reading {
    pub fn in_utc(self) -> TimeDelta {
        self.wall - self.offset.unwrap_or_default()
    }

    /// How long after `other` this is, unless only one of the two is aware.
    pub fn since(self, other: Reading) -> Option<TimeDelta> {
        (self.offset.is_some() == other.offset.is_some()).then(|| self.in_utc() - other.in_utc())
    }
}

/// Compares two times or datetimes, given the first minus the second.
pub(super) fn compare_by_gap(gap: Option<TimeDelta>, op: CompareOp, plural: &str) -> Result<Value> {
    if gap.is_none() && !op.is_equality() {
        return Err(type_error(format!(
            "can't compare offset-naive and offset-aware {plural}"
        )));
    }
    Ok(op.holds(gap.map(|gap| gap.cmp(&TimeDelta::ZERO))).into())
}

impl Object for Time {
    fn class(&self) -> Class {
        TIME.class()
    }
}

impl From<Time> for Value {
    fn from(time: Time) -> Value {
        Value::object(time)
    }
}

impl Ordered for Time {
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
        let (this, Some(other)) = (this.expect::<Time>()?, other.downcast::<Time>()) else {
            return Ok(Value::NotImplemented);
        };
        compare_by_gap(this.reading()?.since(other.reading()?), op, "times")
    }
}

fn time_of(this: &Value) -> Result<&Time> {
    match this.downcast::<DateTime>() {
        Some(datetime) => Ok(&datetime.time),
        None => this.expect(),
    }
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([], parts, [fold]) = args.bind_all("time", [], Time::PARAMETERS, ["fold"])?;
    Ok(class.wrap(Time::default().replaced(parts, fold)?.into()))
}

fn replace(this: &Value, args: Args) -> Result<Value> {
    let ([], parts, [fold]) = args.bind_all("replace", [], Time::PARAMETERS, ["fold"])?;
    time_of(this)?
        .replaced(parts, fold)?
        .instance_of(&this.class())
}

fn from_iso_format(class: &Class, args: Args) -> Result<Value> {
    let parsed = fields::read_iso(args, |text| {
        iso::parse_time(text.strip_prefix('T').unwrap_or(text))
    })?;
    Time::from_iso(parsed)?.instance_of(class)
}

fn iso_format(this: &Value, args: Args) -> Result<Value> {
    let ([], [timespec]) = args.bind("isoformat", [], ["timespec"])?;
    let timespec = timespec
        .map(|timespec| text_argument("isoformat", 1, timespec))
        .transpose()?;
    let time = time_of(this)?;
    Ok(time
        .iso_text(timespec.map_or("auto", |text| text), time.utc_offset()?)?
        .into())
}

fn strftime(this: &Value, args: Args) -> Result<Value> {
    let ([format], []) = args.bind("strftime", ["format"], [])?;
    let time = time_of(this)?;
    let moment = Moment {
        date: Date {
            year: 1900,
            month: 1,
            day: 1,
        },
        clock: time.clock,
        offset: time.utc_offset()?,
        zone_name: zone::name_if_any(time, Value::default)?,
    };
    Ok(moment.format(text_argument("strftime", 1, format)?)?.into())
}

fn repr(this: &Value) -> Result<Value> {
    let (mut text, time) = (fields::repr_name(this, &TIME) + "(", time_of(this)?);
    time.write_clock_repr(&mut text);
    Ok((text + &time.zone_repr()? + time.fold_repr() + ")").into())
}
