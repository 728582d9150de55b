//! `bool`, `int` and `float`.

use modelpad_value::{BinaryOp, CompareOp, Result, Value};

use super::bounds::{Bounds, coerce_constraint, require_positive_step};
use crate::errors::{Checked, ErrorType};
use crate::input::Input;
use crate::schema::{FloatSchema, IntSchema, StrictSchema};
use crate::state::State;
use crate::validators::{Builder, Naming, Validate};

/// How far a float may be from a multiple and still count as one.
const MULTIPLE_TOLERANCE: f64 = 1e-9;

pub(crate) struct Bool {
    strict: bool,
}

impl Bool {
    pub fn build(schema: &StrictSchema, builder: &Builder) -> Self {
        Self {
            strict: builder.strict(schema.strict),
        }
    }
}

impl Validate for Bool {
    fn is_pure(&self) -> bool {
        true
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        input
            .to_bool(state.strict_or(self.strict), state)
            .map(Value::Bool)
    }
}

pub(crate) struct Int {
    strict: bool,
    multiple_of: Option<Value>,
    bounds: Bounds<Value>,
}

impl Int {
    pub fn build(schema: &IntSchema, builder: &Builder) -> Result<Self> {
        let read = |key: &str, value: &Value| {
            coerce_constraint(key, value, "an integer", |input, state| {
                input.to_int(false, state)
            })
        };
        let multiple_of = schema
            .multiple_of
            .as_ref()
            .map(|step| read("multiple_of", step))
            .transpose()?;
        if let Some(step) = &multiple_of {
            require_positive_step(step.test(CompareOp::Gt, &Value::Int(0))?)?;
        }
        let bounds = Bounds::build([&schema.le, &schema.lt, &schema.ge, &schema.gt], read)?;
        Ok(Self {
            strict: builder.strict(schema.strict),
            multiple_of,
            bounds,
        })
    }
}

impl Validate for Int {
    fn is_pure(&self) -> bool {
        true
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let int = input.to_int(state.strict_or(self.strict), state)?;
        // An enum member gives its value, whatever that is, and only a constraint notices.
        if !int.is_int() && (self.multiple_of.is_some() || !self.bounds.is_empty()) {
            return Input::Python(&int).fail(ErrorType::IntParsingSize);
        }
        if let Some(step) = &self.multiple_of
            && int.binary(BinaryOp::Mod, step)?.truthy()?
        {
            return input.fail(ErrorType::MultipleOf.with([step.clone()]));
        }
        self.bounds.check(&int, input)?;
        Ok(int)
    }

    fn name(&self, _: Naming) -> Option<String> {
        (self.multiple_of.is_some() || !self.bounds.is_empty())
            .then(|| "constrained-int".to_owned())
    }
}

pub(crate) struct Float {
    strict: bool,
    allow_inf_nan: bool,
    multiple_of: Option<f64>,
    bounds: Bounds<f64>,
}

impl Float {
    pub fn build(schema: &FloatSchema, builder: &Builder) -> Result<Self> {
        let multiple_of = schema.multiple_of.as_ref().map(Value::to_f64).transpose()?;
        require_positive_step(multiple_of.is_none_or(|step| step.is_finite() && step > 0.0))?;
        Ok(Self {
            strict: builder.strict(schema.strict),
            allow_inf_nan: schema
                .allow_inf_nan
                .or(builder.config().allow_inf_nan)
                .unwrap_or(true),
            multiple_of,
            bounds: Bounds::build(
                [&schema.le, &schema.lt, &schema.ge, &schema.gt],
                |_, limit| limit.to_f64(),
            )?,
        })
    }
}

impl Validate for Float {
    fn is_pure(&self) -> bool {
        true
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let float = input.to_float(state.strict_or(self.strict), state)?;
        if !self.allow_inf_nan && !float.is_finite() {
            return input.fail(ErrorType::FiniteNumber);
        }
        if let Some(step) = self.multiple_of
            && (float - (float / step).round() * step).abs() > MULTIPLE_TOLERANCE
        {
            return input.fail(ErrorType::MultipleOf.with([step.into()]));
        }
        match self.bounds.broken(
            |limit| float.partial_cmp(limit),
            |limit| Value::Float(*limit),
        ) {
            Some(error) => input.fail(error),
            None if matches!(input, Input::Python(Value::Float(_))) => Ok(Value::Float(float)),
            None => Ok(Value::new_float(float)),
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        (self.multiple_of.is_some() || !self.bounds.is_empty())
            .then(|| "constrained-float".to_owned())
    }
}
