//! The nodes that pass their input on to others, or to a function.

use std::rc::Rc;

use modelpad_value::Value;

use super::report::failure;
use super::{Fault, Hook};
use crate::errors::Checked;
use crate::input::Input;
use crate::state::State;
use crate::trace::{self, Note};
use crate::validators::{Node, Validate};

pub(super) struct Nullable(pub Node);

impl Validate for Nullable {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match input.to_value() {
            Value::None => Ok(Value::None),
            _ => self.0.validate(input, state),
        }
    }
}

/// Pydantic 1 refuses `None` with an error of its own, before it looks at the type.
pub(super) struct NotNone(pub Node);

impl Validate for NotNone {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match input.to_value() {
            Value::None => Err(failure(Fault::NoneIsNotAllowedError.error(), &Value::None)),
            _ => self.0.logic().validate(input, state),
        }
    }
}

pub(super) enum Function {
    Before(Rc<Hook>, Node),
    After(Rc<Hook>, Node),
    Plain(Rc<Hook>),
}

impl Validate for Function {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match self {
            Self::Before(hook, inner) => {
                inner.validate_value(&hook.run("before", &input.to_value(), state)?, state)
            }
            Self::After(hook, inner) => hook.run("after", &inner.validate(input, state)?, state),
            Self::Plain(hook) => hook.run("plain", &input.to_value(), state),
        }
    }
}

pub(super) struct Chain(pub Vec<Node>);

impl Validate for Chain {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        self.0.iter().try_fold(input.to_value(), |value, step| {
            step.validate_value(&value, state)
        })
    }
}

/// A model inside another. Its class does the work, since scripts may override any step of it.
pub(super) struct Nested(pub Value);

impl Validate for Nested {
    fn validate(&self, input: Input, _state: &mut State) -> Checked {
        let input = input.to_value();
        if let Some(class) = self
            .0
            .as_class()
            .filter(|it| trace::is_on() && input.class().is_subclass(it))
        {
            trace::note(|| Note::Trusted {
                class: class.name().to_string(),
            });
        }
        let outcome = self.0.call_method("validate", std::slice::from_ref(&input));
        outcome.map_err(|error| failure(error, &input))
    }
}
