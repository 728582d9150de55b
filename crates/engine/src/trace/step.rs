//! The shape of a trace.

use super::{Note, Preview};
use crate::errors::{Checked, Failure, LineError, format_location};
use crate::schema::CoreSchema;
use crate::{Exactness, InputType};

/// Every step above an error repeats it, so each keeps only this many.
const MOST_ERRORS: usize = 20;

/// Something that happened, in a list that keeps the order.
#[derive(Clone)]
pub enum Event {
    /// A value went in and something came out.
    Step(Step),
    /// A decision or a change, made by the enclosing step.
    Note(Note),
}

/// One value going through one part of a validation.
#[derive(Clone)]
pub struct Step {
    /// The part.
    pub subject: Subject,
    /// What went in. A field has none of its own: see its [`Note::LookedUp`].
    pub input: Option<Preview>,
    /// What happened meanwhile.
    pub events: Vec<Event>,
    /// What came out.
    pub outcome: Outcome,
}

/// What a [`Step`] is about.
#[derive(Clone)]
pub enum Subject {
    /// A whole validation.
    Validation {
        /// The name of the model or type.
        title: String,
        /// Where the input came from.
        input_type: InputType,
        /// The `strict` argument of the call.
        strict: Option<bool>,
    },
    /// A whole validated assignment. The input is the new value.
    Assignment {
        /// The name of the model.
        title: String,
        /// The attribute assigned to.
        field: String,
    },
    /// A node of the core schema. The items of a container are its child steps, in order.
    Schema(CoreSchema),
    /// A field or parameter, from looking for its value to validating it.
    Field(String),
    /// Anything that is not part of a core schema, by its label.
    Other(String),
}

/// How a [`Step`] ended.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// With a value.
    Passed {
        /// The value.
        value: Preview,
        /// How near the input was to it. [`Exactness::Lax`] is what strict mode would reject.
        exactness: Exactness,
    },
    /// With validation errors, located from this step.
    Failed {
        /// The first errors.
        errors: Vec<ErrorSummary>,
        /// How many there were.
        count: usize,
    },
    /// With an exception that is not a validation error, as a traceback's last line.
    Raised(String),
    /// With no value: the item is left out.
    Omitted,
    /// With a request for the default.
    UseDefault,
}

/// A validation error as text.
#[derive(Clone, Debug)]
pub struct ErrorSummary {
    /// Such as `int_parsing`.
    pub error_type: String,
    /// Such as `lines.0.price`.
    pub location: String,
    /// The message.
    pub message: String,
}

impl Outcome {
    pub(crate) fn of(result: &Checked, exactness: Exactness, input_type: InputType) -> Self {
        match result {
            Ok(value) => Self::Passed {
                value: Preview::of(value),
                exactness,
            },
            Err(failure) => Self::of_failure(failure, input_type),
        }
    }

    pub(crate) fn of_failure(failure: &Failure, input_type: InputType) -> Self {
        match failure {
            Failure::Invalid(errors) => Self::of_errors(errors, input_type),
            Failure::Raised(exception) => Self::Raised(exception.to_string()),
            Failure::Omit => Self::Omitted,
            Failure::UseDefault => Self::UseDefault,
        }
    }

    pub(crate) fn of_errors(errors: &[LineError], input_type: InputType) -> Self {
        let summarize = |error: &LineError| ErrorSummary {
            error_type: error.kind.name().to_owned(),
            location: format_location(&error.location),
            message: error.kind.message(input_type).unwrap_or_default(),
        };
        Self::Failed {
            errors: errors.iter().take(MOST_ERRORS).map(summarize).collect(),
            count: errors.len(),
        }
    }
}

impl Step {
    /// The steps directly inside this one.
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.events.iter().filter_map(|event| match event {
            Event::Step(step) => Some(step),
            Event::Note(_) => None,
        })
    }

    /// The notes of this step itself.
    pub fn notes(&self) -> impl Iterator<Item = &Note> {
        self.events.iter().filter_map(|event| match event {
            Event::Note(note) => Some(note),
            Event::Step(_) => None,
        })
    }
}
