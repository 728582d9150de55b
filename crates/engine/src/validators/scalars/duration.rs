//! `timedelta`, with its constraints.

use modelpad_value::scalars::TimeDelta as Span;
use modelpad_value::{Result, Value, value_error};

use super::bounds::{Bounds, coerce_constraint};
use crate::errors::{Checked, ErrorType, LineError};
use crate::input::{Input, TemporalOptions};
use crate::schema::TimedeltaSchema;
use crate::state::State;
use crate::validators::{Builder, Validate};

pub(crate) struct TimeDelta {
    strict: bool,
    options: TemporalOptions,
    multiple_of: Option<Span>,
    bounds: Bounds<Span>,
}

impl TimeDelta {
    pub fn build(schema: &TimedeltaSchema, builder: &Builder) -> Result<Self> {
        let options = TemporalOptions::new(schema.microseconds_precision, &builder.config());
        let read = |key: &str, limit: &Value| {
            coerce_constraint(key, limit, "a timedelta instance", |input, state| {
                Ok(*input
                    .to_timedelta(false, &options, state)?
                    .expect::<Span>()?)
            })
        };
        let multiple_of = schema
            .multiple_of
            .as_ref()
            .map(|step| read("multiple_of", step))
            .transpose()?;
        if multiple_of.is_some_and(|step| step <= Span::ZERO) {
            return Err(value_error("'multiple_of' must be greater than 0"));
        }
        let bounds = Bounds::build([&schema.le, &schema.lt, &schema.ge, &schema.gt], read)?;
        Ok(Self {
            strict: builder.strict(schema.strict),
            options,
            multiple_of,
            bounds,
        })
    }
}

impl Validate for TimeDelta {
    fn is_pure(&self) -> bool {
        true
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let value = input.to_timedelta(state.strict_or(self.strict), &self.options, state)?;
        let span = *value.expect::<Span>()?;
        let off_step = self
            .multiple_of
            .filter(|step| span.total_microseconds() % step.total_microseconds() != 0);
        let broken = off_step.map(|step| ErrorType::MultipleOf.with([in_words(&step)]));
        match broken.or_else(|| {
            self.bounds
                .broken(|limit| span.partial_cmp(limit), in_words)
        }) {
            // Unlike any other constraint, these report the converted value as the input.
            Some(error) => Err(LineError::new(error, value).into()),
            None => Ok(value),
        }
    }
}

/// `1 day and 2 hours`
fn in_words(span: &Span) -> Value {
    let seconds = i64::from(span.seconds());
    let parts = [
        (span.days(), "day"),
        (seconds / 3600, "hour"),
        (seconds / 60 % 60, "minute"),
        (seconds % 60, "second"),
        (i64::from(span.microseconds()), "microsecond"),
    ];
    let word =
        |(count, unit): (i64, &str)| format!("{count} {unit}{}", if count == 1 { "" } else { "s" });
    let words: Vec<String> = parts
        .into_iter()
        .filter(|(count, _)| *count != 0)
        .map(word)
        .collect();
    if words.is_empty() {
        "0 seconds".into()
    } else {
        words.join(" and ").into()
    }
}
