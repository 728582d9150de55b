//! One error in the data.

use std::fmt;

use serde::Serialize;

use super::cursor::Place;
use crate::report::{Marked, Role};

/// One step from a record towards a value in it.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[serde(untagged)]
pub enum Step {
    /// A key, or the name of a union's member.
    Key(String),
    /// A position in an array.
    Index(i64),
}

/// One error in the data.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Problem {
    /// The line of the value at fault, counted from 1.
    pub line: u64,
    /// The number of the record, counted from 1. A fault between records has none.
    pub record: Option<u64>,
    /// The way from the record to the value. Empty for the whole record.
    #[serde(rename = "loc")]
    pub location: Vec<Step>,
    /// Pydantic's name for the error, or the class of what a validator raised.
    #[serde(rename = "type")]
    pub error_type: String,
    /// What is wrong.
    #[serde(rename = "msg")]
    pub message: String,
    /// A short repr of the rejected value, where Pydantic keeps it.
    pub input: Option<String>,
}

impl Problem {
    /// A problem with a record as a whole, or between records.
    pub(super) fn whole(record: Option<u64>, line: u64, error_type: &str, message: String) -> Self {
        Self {
            line,
            record,
            location: Vec::new(),
            error_type: error_type.to_owned(),
            message,
            input: None,
        }
    }

    pub(super) fn invalid_json(record: Option<u64>, place: Place, reason: &str) -> Self {
        let message = format!("Invalid JSON: {reason} at column {}", place.column);
        Self::whole(record, place.line, "json_invalid", message)
    }

    /// The location with `*` for each position, which is what errors are counted by.
    pub(super) fn field(&self) -> String {
        let step = |step: &Step| match step {
            Step::Key(key) => key.clone(),
            Step::Index(_) => "*".to_owned(),
        };
        Vec::from_iter(self.location.iter().map(step)).join(".")
    }

    /// The problem on one line, without the line's number.
    pub fn marked(&self) -> Marked {
        let one_line = |text: &str| text.replace('\n', "\\n");
        let mut text = Marked::new();
        if !self.location.is_empty() {
            let location = Vec::from_iter(self.location.iter().map(Step::to_string)).join(".");
            text = text
                .with(Role::Field, one_line(&location))
                .with(Role::Plain, ": ");
        }
        text = text
            .with(Role::Plain, one_line(&self.message))
            .with(Role::Muted, " [type=");
        text.push(Role::Error, &self.error_type);
        if let Some(input) = &self.input {
            text.push(Role::Muted, format!(", input_value={}", one_line(input)));
        }
        text.with(Role::Muted, "]")
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Key(key) => key.fmt(f),
            Self::Index(index) => index.fmt(f),
        }
    }
}
