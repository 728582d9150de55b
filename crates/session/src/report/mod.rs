//! What a run leaves behind: plain data that can cross threads and be written as JSON.

mod failure;
mod highlight;
mod marked;
mod model;
mod object;
mod schema;
mod span;
mod step;
mod tree;

use std::time::Duration;

use modelpad_pydantic::Version;
use serde::{Serialize, Serializer};

pub use failure::{Failure, FailureKind, FieldError, SyntaxProblem};
pub use highlight::{highlight, highlight_spans};
pub use marked::{Marked, Piece, Role, harmless};
pub use model::{Field, Model, ModelKind, Setting};
pub use object::{Object, Origin, Slot};
pub use schema::{Schema, SchemaFormat, SchemaNode, Selector};
pub use span::{LineIndex, Span};
pub use step::{Outcome, Output, Step, StepKind, Stream};
pub use tree::Tree;

/// Everything that one run of a document did.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Report {
    /// The Pydantic that the document ran on.
    #[serde(serialize_with = "major_version")]
    pub version: Version,
    /// Why the text is not Python. When this is set, nothing ran.
    pub syntax_error: Option<SyntaxProblem>,
    /// The steps that ran, in order.
    pub steps: Vec<Step>,
    /// The models, dataclasses and type adapters that have a name after the last step.
    pub models: Vec<Model>,
    /// The instances that have a name after the last step.
    pub objects: Vec<Object>,
    /// How long the steps took.
    #[serde(skip)]
    pub elapsed: Duration,
}

impl Report {
    /// The model of this name.
    pub fn model(&self, name: &str) -> Option<&Model> {
        self.models.iter().find(|model| model.name == name)
    }

    /// The index of the step that covers a line, counted from 1.
    pub fn step_at(&self, line: usize) -> Option<usize> {
        self.step_before(line)
            .filter(|&index| line <= self.steps[index].last_line)
    }

    /// The index of the last step that starts on or above a line, counted from 1.
    pub fn step_before(&self, line: usize) -> Option<usize> {
        self.steps
            .partition_point(|step| step.line <= line)
            .checked_sub(1)
    }

    /// The steps that failed, each with its index.
    pub fn failures(&self) -> impl Iterator<Item = (usize, &Failure)> {
        let steps = self.steps.iter().enumerate();
        steps.filter_map(|(index, step)| Some((index, step.failure()?)))
    }
}

fn major_version<S: Serializer>(version: &Version, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_u8(version.major())
}
