//! The ways in which a step, or a whole text, can fail.

use serde::Serialize;

use super::step::first_line;
use super::{Marked, Role, Span};

/// Why a text is not Python.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct SyntaxProblem {
    /// What is wrong.
    pub message: String,
    /// Where it is.
    pub span: Span,
    /// Its line, counted from 1.
    pub line: usize,
}

/// The exception that ended a step.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Failure {
    /// Who is to blame.
    pub kind: FailureKind,
    /// The name of the exception's class, such as `ValidationError`.
    pub class: String,
    /// `str()` of the exception.
    pub message: String,
    /// What Python would add to the message, such as `Did you mean: 'oven'?`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suggestion: Option<String>,
    /// The innermost line of the document that was running.
    pub line: usize,
    /// The separate errors of a `ValidationError`.
    pub errors: Vec<FieldError>,
}

/// Who is to blame for a failure.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum FailureKind {
    /// Pydantic rejected a value.
    Validation,
    /// The code raised any other exception.
    Exception,
    /// The code uses a feature that modelpad does not have.
    Unsupported,
    /// The step ran into a limit on time, memory or depth.
    Limit,
    /// The user or a newer run stopped it.
    Interrupted,
    /// A bug in modelpad.
    Internal,
}

/// One error of a `ValidationError`.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct FieldError {
    /// The keys and indices that lead to the value. Empty for the whole input.
    pub location: Vec<String>,
    /// Pydantic's message.
    pub message: String,
    /// Pydantic's name for the error, such as `int_parsing`.
    #[serde(rename = "type")]
    pub error_type: String,
    /// The repr of the rejected value. Pydantic 1 does not keep it.
    pub input: Option<String>,
    /// The expression in the step that gave the value, as near as the source tells.
    pub span: Option<Span>,
}

impl SyntaxProblem {
    /// The problem as the exception that Python would raise for it.
    pub fn failure(&self) -> Failure {
        Failure::new(
            FailureKind::Exception,
            "SyntaxError",
            &self.message,
            self.line,
        )
    }
}

impl Failure {
    /// A failure that is not a `ValidationError`.
    pub fn new(kind: FailureKind, class: &str, message: impl Into<String>, line: usize) -> Self {
        Self {
            kind,
            class: class.to_owned(),
            message: message.into(),
            suggestion: None,
            line,
            errors: Vec::new(),
        }
    }

    /// The failure as the last lines of a traceback give it: `Class: message`.
    pub fn marked(&self) -> Marked {
        let mut text = Marked::of(Role::Error, &self.class);
        for (index, line) in self.message.lines().enumerate() {
            text.push(Role::Plain, if index == 0 { ": " } else { "\n" });
            if index == 0 || self.kind != FailureKind::Validation {
                text.push(Role::Plain, line);
            } else {
                text.append(mark_validation_line(line));
            }
        }
        if let Some(suggestion) = &self.suggestion {
            text.push(Role::Plain, format!(". {suggestion}"));
        }
        text
    }

    /// The failure in a few words: the error types, or the class and the start of the message.
    pub fn brief(&self) -> Marked {
        let text = match self.errors.as_slice() {
            [] if self.message.is_empty() => self.class.clone(),
            [] => format!("{}: {}", self.class, first_line(&self.message)),
            [only] => only.error_type.clone(),
            [first, rest @ ..] => format!("{} +{}", first.error_type, rest.len()),
        };
        Marked::of(Role::Error, text)
    }
}

impl FieldError {
    /// The location as Pydantic 2 prints it: `lines.0.price`.
    pub fn dotted_location(&self) -> String {
        self.location.join(".")
    }
}

fn mark_validation_line(line: &str) -> Marked {
    if !line.starts_with(' ') {
        return Marked::of(Role::Field, line);
    }
    if line.starts_with("    For further information") {
        return Marked::of(Role::Muted, line);
    }
    let details = line.find(" [type=").or_else(|| line.find(" (type="));
    let (message, details) = line.split_at(details.unwrap_or(line.len()));
    Marked::plain(message).with(Role::Muted, details)
}
