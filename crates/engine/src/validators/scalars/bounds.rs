//! `le`, `lt`, `ge` and `gt`, for any ordered type.

use std::cmp::Ordering;

use modelpad_value::{CompareOp, Result, Value, value_error};

use crate::errors::{Checked, ErrorKind, ErrorType, Failure};
use crate::input::Input;
use crate::state::State;

/// In the order that they are checked.
const RULES: [(&str, CompareOp, ErrorType); 4] = [
    ("le", CompareOp::Le, ErrorType::LessThanEqual),
    ("lt", CompareOp::Lt, ErrorType::LessThan),
    ("ge", CompareOp::Ge, ErrorType::GreaterThanEqual),
    ("gt", CompareOp::Gt, ErrorType::GreaterThan),
];

pub(super) struct Bounds<T>(Vec<(T, CompareOp, ErrorType)>);

impl<T> Bounds<T> {
    /// Reads `[le, lt, ge, gt]`, each with `read`, which is given the key too.
    pub fn build(
        given: [&Option<Value>; 4],
        read: impl Fn(&str, &Value) -> Result<T>,
    ) -> Result<Self> {
        let present = RULES
            .into_iter()
            .zip(given)
            .filter_map(|(rule, limit)| Some((rule, limit.as_ref()?)));
        let bounds = present.map(|((key, op, error), limit)| Ok((read(key, limit)?, op, error)));
        bounds.collect::<Result<_>>().map(Self)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The error for the first bound that is broken. `order` compares the value with a limit,
    /// and `show` gives a limit as the error's context has it.
    #[inline]
    pub fn broken(
        &self,
        order: impl Fn(&T) -> Option<Ordering>,
        show: impl Fn(&T) -> Value,
    ) -> Option<ErrorKind> {
        let (limit, _, error) = self
            .0
            .iter()
            .find(|(limit, op, _)| !op.holds(order(limit)))?;
        Some(error.with([show(limit)]))
    }
}

impl Bounds<Value> {
    /// Checks `value` with Python's comparisons.
    #[inline]
    pub fn check(&self, value: &Value, input: Input) -> Checked<()> {
        for (limit, op, error) in &self.0 {
            if !value.test(*op, limit)? {
                return input.fail(error.with([limit.clone()]));
            }
        }
        Ok(())
    }
}

/// Reads a constraint the way lax mode reads an input. `noun` is what it must then be.
pub(super) fn coerce_constraint<T>(
    key: &str,
    value: &Value,
    noun: &str,
    coerce: impl FnOnce(Input, &mut State) -> Checked<T>,
) -> Result<T> {
    coerce(Input::Python(value), &mut State::default()).map_err(|failure| match failure {
        Failure::Raised(error) => error,
        _ => value_error(format!("'{key}' must be coercible to {noun}")),
    })
}

/// Checks the `multiple_of` of an `int`, `float` or `Decimal`.
pub(super) fn require_positive_step(is_positive: bool) -> Result<()> {
    if !is_positive {
        return Err(value_error(
            "'multiple_of' must be a finite number greater than 0",
        ));
    }
    Ok(())
}
