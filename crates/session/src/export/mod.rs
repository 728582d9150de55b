//! A session as a script for real Pydantic, or as Markdown.

mod markdown;
mod script;

use std::path::Path;

pub use markdown::markdown;
pub use script::script;

use crate::document::RecordError;
use crate::report::Step;
use crate::runner::{self, Settings};

/// Why a session could not be exported.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum ExportError {
    /// The session does not run.
    #[error(transparent)]
    Run(#[from] RecordError),
    /// The file's name does not say which form is wanted.
    #[error("name the file .py for a script, or .md for Markdown")]
    UnknownForm,
}

/// The content for a file at `path`, in the form that its extension asks for.
pub fn export(text: &str, settings: &Settings, path: &Path) -> Result<String, ExportError> {
    match path.extension().and_then(|it| it.to_str()) {
        Some("py") => Ok(script(text, settings)?),
        Some("md" | "markdown") => Ok(markdown(text, settings)?),
        _ => Err(ExportError::UnknownForm),
    }
}

fn steps_of(text: &str, settings: &Settings) -> Result<Vec<Step>, RecordError> {
    let report = runner::run(
        text,
        &Settings {
            last_step: None,
            ..settings.clone()
        },
    );
    report.syntax_error.map_or(Ok(report.steps), |problem| {
        Err(RecordError::Syntax(problem))
    })
}
