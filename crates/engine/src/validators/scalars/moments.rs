//! `date`, `time` and `datetime`, with their constraints.

use std::time::UNIX_EPOCH;

use modelpad_value::{Result, Value, run, value_error};

use super::bounds::{Bounds, coerce_constraint};
use crate::errors::{Checked, ErrorKind, ErrorType, Failure, describe};
use crate::input::{Input, Moment, TemporalOptions};
use crate::schema::{DateSchema, DatetimeSchema, NowOp, TimeSchema, TzConstraint};
use crate::state::State;
use crate::validators::{Builder, Validate};

fn bounds<T: Moment>(
    given: [&Option<Value>; 4],
    noun: &str,
    options: &TemporalOptions,
) -> Result<Bounds<T>> {
    Bounds::build(given, |key, limit| {
        coerce_constraint(key, limit, noun, |input, state| {
            Ok(T::parts(&T::read(input, false, options, state)?)?)
        })
    })
}

fn broken_bound<T: Moment>(bounds: &Bounds<T>, moment: &T) -> Option<ErrorKind> {
    bounds.broken(
        |limit| moment.partial_cmp(limit),
        |limit| limit.to_string().into(),
    )
}

fn broken_zone(constraint: Option<TzConstraint>, offset: Option<i32>) -> Option<ErrorKind> {
    match (constraint?, offset) {
        (TzConstraint::Naive, Some(_)) => Some(ErrorType::TimezoneNaive.into()),
        (TzConstraint::Aware | TzConstraint::Offset(_), None) => {
            Some(ErrorType::TimezoneAware.into())
        }
        (TzConstraint::Offset(wanted), Some(actual)) if wanted != actual => {
            Some(ErrorType::TimezoneOffset.with([wanted.into(), actual.into()]))
        }
        _ => None,
    }
}

/// The demand to be in the past or in the future.
#[derive(Clone, Copy)]
struct Tense {
    side: NowOp,
    /// The zone in which "now" is read; the run's local time is UTC.
    utc_offset: i32,
}

impl Tense {
    fn of(side: Option<NowOp>, utc_offset: Option<i32>) -> Option<Self> {
        Some(Self {
            side: side?,
            utc_offset: utc_offset.unwrap_or(0),
        })
    }

    fn now(self) -> Result<speedate::DateTime> {
        let elapsed = run::host()
            .now()
            .duration_since(UNIX_EPOCH)
            .unwrap_or_default();
        speedate::DateTime::from_timestamp(elapsed.as_secs().cast_signed(), elapsed.subsec_micros())
            .and_then(|now| {
                now.with_timezone_offset(Some(0))?
                    .in_timezone(self.utc_offset)
            })
            .map_err(|error| value_error(format!("DateTime::now() error: {error}")))
    }

    fn broken<T: PartialOrd>(
        self,
        moment: &T,
        now: &T,
        [past, future]: [ErrorType; 2],
    ) -> Option<ErrorKind> {
        match self.side {
            NowOp::Past => (moment >= now).then(|| past.into()),
            NowOp::Future => (moment <= now).then(|| future.into()),
        }
    }
}

pub(crate) struct Date {
    strict: bool,
    options: TemporalOptions,
    bounds: Bounds<speedate::Date>,
    tense: Option<Tense>,
}

impl Date {
    pub fn build(schema: &DateSchema, builder: &Builder) -> Result<Self> {
        let options = TemporalOptions::new(None, &builder.config());
        Ok(Self {
            strict: builder.strict(schema.strict),
            bounds: bounds(
                [&schema.le, &schema.lt, &schema.ge, &schema.gt],
                "a date instance",
                &options,
            )?,
            tense: Tense::of(schema.now_op, schema.now_utc_offset),
            options,
        })
    }
}

impl Validate for Date {
    fn is_pure(&self) -> bool {
        self.tense.is_none()
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let value =
            speedate::Date::read(input, state.strict_or(self.strict), &self.options, state)?;
        let date = speedate::Date::parts(&value)?;
        let mut broken = broken_bound(&self.bounds, &date);
        if let Some(tense) = self.tense.filter(|_| broken.is_none()) {
            broken = tense.broken(
                &date,
                &tense.now()?.date,
                [ErrorType::DatePast, ErrorType::DateFuture],
            );
        }
        broken.map_or(Ok(value), |error| input.fail(error))
    }
}

pub(crate) struct Time {
    strict: bool,
    options: TemporalOptions,
    bounds: Bounds<speedate::Time>,
    zone: Option<TzConstraint>,
}

impl Time {
    pub fn build(schema: &TimeSchema, builder: &Builder) -> Result<Self> {
        let options = TemporalOptions::new(schema.microseconds_precision, &builder.config());
        Ok(Self {
            strict: builder.strict(schema.strict),
            bounds: bounds(
                [&schema.le, &schema.lt, &schema.ge, &schema.gt],
                "a time instance",
                &options,
            )?,
            zone: schema.tz_constraint,
            options,
        })
    }
}

impl Validate for Time {
    fn is_pure(&self) -> bool {
        true
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let value =
            speedate::Time::read(input, state.strict_or(self.strict), &self.options, state)?;
        if self.bounds.is_empty() && self.zone.is_none() {
            return Ok(value);
        }
        let time = speedate::Time::parts(&value)?;
        let broken =
            broken_bound(&self.bounds, &time).or_else(|| broken_zone(self.zone, time.tz_offset));
        broken.map_or(Ok(value), |error| input.fail(error))
    }
}

pub(crate) struct DateTime {
    strict: bool,
    options: TemporalOptions,
    bounds: Bounds<speedate::DateTime>,
    tense: Option<Tense>,
    zone: Option<TzConstraint>,
}

impl DateTime {
    pub fn build(schema: &DatetimeSchema, builder: &Builder) -> Result<Self> {
        let options = TemporalOptions::new(schema.microseconds_precision, &builder.config());
        Ok(Self {
            strict: builder.strict(schema.strict),
            bounds: bounds(
                [&schema.le, &schema.lt, &schema.ge, &schema.gt],
                "a datetime instance",
                &options,
            )?,
            tense: Tense::of(schema.now_op, schema.now_utc_offset),
            zone: schema.tz_constraint,
            options,
        })
    }
}

impl Validate for DateTime {
    fn is_pure(&self) -> bool {
        self.tense.is_none()
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let value =
            speedate::DateTime::read(input, state.strict_or(self.strict), &self.options, state)?;
        if self.bounds.is_empty() && self.tense.is_none() && self.zone.is_none() {
            return Ok(value);
        }
        let moment = speedate::DateTime::parts(&value).map_err(|error| {
            Failure::catching(error, |error| {
                input
                    .error(ErrorType::DatetimeObjectInvalid.with([describe(&error)]))
                    .into()
            })
        })?;
        let mut broken = broken_bound(&self.bounds, &moment);
        if let Some(tense) = self.tense.filter(|_| broken.is_none()) {
            broken = tense.broken(
                &moment,
                &tense.now()?,
                [ErrorType::DatetimePast, ErrorType::DatetimeFuture],
            );
        }
        let broken = broken.or_else(|| broken_zone(self.zone, moment.time.tz_offset));
        broken.map_or(Ok(value), |error| input.fail(error))
    }
}
