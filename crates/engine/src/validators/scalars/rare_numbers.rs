//! `Fraction` and `complex`, which leave the parsing to their own constructors.

use jiter::JsonValue;
use modelpad_value::builtins::COMPLEX;
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{BinaryOp, CompareOp, Result, Value, run, value_error};

use super::bounds::{Bounds, coerce_constraint};
use crate::errors::{Checked, ErrorType, Failure, attempt};
use crate::input::Input;
use crate::schema::{FractionSchema, StrictSchema};
use crate::state::{Exactness, State};
use crate::validators::{Builder, Validate};

pub(crate) struct Fraction {
    strict: bool,
    multiple_of: Option<Value>,
    bounds: Bounds<Value>,
}

impl Fraction {
    pub fn build(schema: &FractionSchema, builder: &Builder) -> Result<Self> {
        let read = |key: &str, value: &Value| {
            coerce_constraint(key, value, "a Fraction instance", |input, state| {
                to_fraction(input, false, state)
            })
        };
        let multiple_of = schema
            .multiple_of
            .as_ref()
            .map(|step| read("multiple_of", step))
            .transpose()?;
        if let Some(step) = &multiple_of
            && !step.test(CompareOp::Gt, &Value::Int(0))?
        {
            return Err(value_error("'multiple_of' must be greater than 0"));
        }
        let bounds = Bounds::build([&schema.le, &schema.lt, &schema.ge, &schema.gt], read)?;
        Ok(Self {
            strict: builder.strict(schema.strict),
            multiple_of,
            bounds,
        })
    }
}

impl Validate for Fraction {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let fraction = to_fraction(input, state.strict_or(self.strict), state)?;

        if let Some(step) = &self.multiple_of
            && fraction.binary(BinaryOp::Mod, step)?.truthy()?
        {
            return input.fail(ErrorType::MultipleOf.with([step.clone()]));
        }
        self.bounds.check(&fraction, input)?;
        Ok(fraction)
    }
}

fn to_fraction(input: Input, strict: bool, state: &mut State) -> Checked {
    let class = run::import("fractions", "Fraction")?;
    let argument = match input {
        Input::Python(value) if value.is_instance(&class)? => {
            if !class.is(&value.class().into()) {
                state.loosen(Exactness::Strict);
            }
            return Ok(value.clone());
        }
        Input::Python(_) if strict => return input.fail_instance("Fraction"),
        Input::Python(value) => {
            state.loosen(Exactness::Lax);
            value.clone()
        }
        Input::Json(JsonValue::Bool(_)) => return input.fail(ErrorType::FractionType),
        _ => {
            state.loosen(Exactness::Strict);
            input
                .number_to_str()?
                .map_or_else(|| input.to_value(), Value::Str)
        }
    };
    class.call(&[argument]).map_err(|error| {
        Failure::catching(error, |error| {
            let kind = if error.is_a(&TYPE_ERROR) {
                ErrorType::FractionType
            } else {
                ErrorType::FractionParsing
            };
            input.error(kind).into()
        })
    })
}

pub(crate) struct Complex {
    strict: bool,
}

impl Complex {
    pub fn build(schema: &StrictSchema, builder: &Builder) -> Self {
        Self {
            strict: builder.strict(schema.strict),
        }
    }
}

impl Validate for Complex {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let strict = state.strict_or(self.strict);
        let (exactness, error) = match input {
            Input::Python(value) if value.is_a(&COMPLEX) => {
                state.loosen(Exactness::Strict);
                return Ok(value.clone());
            }
            Input::Python(_) if strict => return input.fail_instance("complex"),
            Input::Python(_) => (Exactness::Lax, ErrorType::ComplexType),
            Input::Json(JsonValue::Str(_)) | Input::Text(_) => {
                (Exactness::Strict, ErrorType::ComplexStrParsing)
            }
            Input::Json(JsonValue::Int(_) | JsonValue::Float(_)) if strict => {
                return input.fail(ErrorType::ComplexStrParsing);
            }
            Input::Json(JsonValue::Int(_) | JsonValue::Float(_)) => {
                (Exactness::Lax, ErrorType::ComplexType)
            }
            _ => return input.fail(ErrorType::ComplexType),
        };
        state.loosen(exactness);
        attempt(COMPLEX.class().call(&[input.to_value()]))?.map_or_else(|| input.fail(error), Ok)
    }
}
