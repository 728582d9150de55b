//! Starting a validation, tracing its parts, and reading its outcome.

use modelpad_value::{Result, Value, type_error};

use crate::errors::{Checked, Failure, LineError};
use crate::state::State;
use crate::trace::{self, Preview, Subject};

/// Validator functions get the model class from the context.
pub(super) fn state_for(class: &Value) -> State {
    let mut state = State::default();
    state.options.context = Some(class.clone());
    state
}

/// Runs `work`, as a step of the trace if that is on.
pub(super) fn step(
    subject: impl FnOnce() -> Subject,
    input: Option<&Value>,
    state: &mut State,
    mut work: impl FnMut(&mut State) -> Checked,
) -> Checked {
    if trace::is_on() {
        return trace::checked(subject(), input.map(Preview::of), state, &mut work);
    }
    work(state)
}

/// Tells errors about the input apart from exceptions.
pub(super) fn split(outcome: Checked) -> Result<Result<Value, Vec<LineError>>> {
    match outcome {
        Ok(value) => Ok(Ok(value)),
        Err(Failure::Raised(exception)) => Err(exception),
        Err(Failure::Invalid(errors)) => Ok(Err(errors)),
        Err(Failure::Omit | Failure::UseDefault) => {
            Err(type_error("Pydantic 1 cannot omit a value"))
        }
    }
}
