//! `Decimal`.

use jiter::JsonValue;
use modelpad_value::scalars::{DECIMAL, Decimal as Number};
use modelpad_value::{BinaryOp, Result, Value, value_error};

use super::bounds::{Bounds, coerce_constraint, require_positive_step};
use crate::errors::{Checked, ErrorKind, ErrorType, attempt};
use crate::input::Input;
use crate::schema::DecimalSchema;
use crate::state::{Exactness, State};
use crate::validators::{Builder, Validate};

pub(crate) struct Decimal {
    strict: bool,
    allow_inf_nan: bool,
    max_digits: Option<usize>,
    decimal_places: Option<usize>,
    multiple_of: Option<Value>,
    bounds: Bounds<Value>,
}

impl Decimal {
    pub fn build(schema: &DecimalSchema, builder: &Builder) -> Result<Self> {
        let allow_inf_nan = schema
            .allow_inf_nan
            .or(builder.config().allow_inf_nan)
            .unwrap_or(false);
        if allow_inf_nan && (schema.max_digits.is_some() || schema.decimal_places.is_some()) {
            return Err(value_error(
                "allow_inf_nan=True cannot be used with max_digits or decimal_places",
            ));
        }
        let read = |key: &str, value: &Value| {
            coerce_constraint(key, value, "a Decimal instance", |input, state| {
                to_decimal(input, false, state)
            })
        };
        let multiple_of = schema
            .multiple_of
            .as_ref()
            .map(|step| read("multiple_of", step))
            .transpose()?;
        if let Some(step) = multiple_of.as_ref().and_then(Value::downcast::<Number>) {
            require_positive_step(step.is_finite() && !step.is_zero() && !step.is_negative())?;
        }
        Ok(Self {
            strict: builder.strict(schema.strict),
            allow_inf_nan,
            max_digits: schema.max_digits,
            decimal_places: schema.decimal_places,
            multiple_of,
            bounds: Bounds::build([&schema.le, &schema.lt, &schema.ge, &schema.gt], read)?,
        })
    }

    /// Trailing zeros do not count against a number.
    fn too_many_digits(&self, number: &Number) -> Option<ErrorKind> {
        if self.max_digits.is_none() && self.decimal_places.is_none() {
            return None;
        }
        let forms = [Digits::of(number), Digits::of(&number.normalized())];
        let over = |limit: Option<usize>, count: fn(&Digits) -> usize, error: ErrorType| {
            let limit = limit.filter(|limit| forms.iter().all(|form| count(form) > *limit))?;
            Some(error.with([limit.into()]))
        };
        let whole = self
            .max_digits
            .zip(self.decimal_places)
            .map(|(all, places)| all.saturating_sub(places));
        over(
            self.max_digits,
            |digits| digits.all,
            ErrorType::DecimalMaxDigits,
        )
        .or_else(|| {
            over(
                self.decimal_places,
                |digits| digits.places,
                ErrorType::DecimalMaxPlaces,
            )
        })
        .or_else(|| {
            over(
                whole,
                |digits| digits.all - digits.places,
                ErrorType::DecimalWholeDigits,
            )
        })
    }
}

struct Digits {
    all: usize,
    places: usize,
}

impl Digits {
    fn of(number: &Number) -> Self {
        let (count, shift) = (
            number.digit_count() as usize,
            number.exponent().unsigned_abs() as usize,
        );
        if number.exponent() >= 0 {
            Self {
                all: count + shift,
                places: 0,
            }
        } else {
            Self {
                all: count.max(shift),
                places: shift,
            }
        }
    }
}

impl Validate for Decimal {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let value = to_decimal(input, state.strict_or(self.strict), state)?;
        let number = value.expect::<Number>()?;
        if !self.allow_inf_nan && !number.is_finite() {
            return input.fail(ErrorType::FiniteNumber);
        }
        if let Some(error) = self.too_many_digits(number) {
            return input.fail(error);
        }
        if let Some(step) = &self.multiple_of
            && !is_multiple(&value, step)?
        {
            return input.fail(ErrorType::MultipleOf.with([step.clone()]));
        }
        let broken = self
            .bounds
            .broken(|limit| number.compare(limit.downcast()?), Value::clone);
        broken.map_or(Ok(value), |error| input.fail(error))
    }
}

fn is_multiple(value: &Value, step: &Value) -> Result<bool> {
    // Where the quotient has more digits than the context holds, there is no telling.
    let remainder = attempt(
        value
            .binary(BinaryOp::Div, step)
            .and_then(|quotient| quotient.binary(BinaryOp::Mod, &Value::Int(1))),
    )?;
    remainder.map_or(Ok(false), |remainder| remainder.equals(&Value::Int(0)))
}

fn to_decimal(input: Input, strict: bool, state: &mut State) -> Checked {
    let parse = |text: &str| {
        Number::parse(text).map_or_else(
            || input.fail(ErrorType::DecimalParsing),
            |number| Ok(number.into()),
        )
    };
    let from_parts = || {
        attempt(DECIMAL.class().call(&[input.to_value()]))?
            .map_or_else(|| input.fail(ErrorType::DecimalType), Ok)
    };
    let Input::Python(value) = input else {
        state.loosen(input.text_exactness(state));
        return match (input, input.number_to_str()?) {
            (_, Some(number)) => parse(&number),
            (Input::Json(JsonValue::Array(_)), _) if !strict => {
                state.loosen(Exactness::Lax);
                from_parts()
            }
            _ => input
                .as_text()
                .map_or_else(|| input.fail(ErrorType::DecimalType), parse),
        };
    };
    if value.downcast::<Number>().is_some() {
        if value.as_instance().is_some() {
            state.loosen(Exactness::Strict);
        }
        return Ok(value.base().clone());
    }
    if strict {
        return input.fail_instance("Decimal");
    }
    state.loosen(Exactness::Lax);
    match value.base() {
        Value::Str(text) => parse(text),
        Value::Float(_) => parse(&value.str()?),
        Value::Int(_) | Value::BigInt(_) | Value::Tuple(_) => from_parts(),
        _ => input.fail(ErrorType::DecimalType),
    }
}
