//! `modelpad schema`.

use std::path::PathBuf;

use modelpad_session::Version;
use modelpad_session::commands::choose_model;
use modelpad_session::report::{Report, SchemaFormat};
use modelpad_session::runner::with_run;

use super::{Context, Error, Status, refuse_syntax};
use crate::output::warn;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The Python file, or - for standard input
    file: PathBuf,
    /// The name of a model, a dataclass or a TypeAdapter in it
    name: String,
    /// How to show the schema
    #[arg(long, value_enum, default_value_t = Format::Tree)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The core schema as an outline
    Tree,
    /// The core schema as the dict that Pydantic holds
    Core,
    /// The JSON Schema
    JsonSchema,
}

pub(super) fn run(args: Args, context: &Context) -> Result<Status, Error> {
    let (file, settings) = context.open(&args.file)?;
    let format = match args.format {
        Format::Tree => SchemaFormat::Tree,
        Format::Core => SchemaFormat::Core,
        Format::JsonSchema => SchemaFormat::JsonSchema,
    };
    let (report, schema) = with_run(file.text(), &settings, |run| {
        (run.report(), run.schema(&args.name, format))
    });
    if let Some(problem) = &report.syntax_error {
        return Ok(refuse_syntax(&file, problem));
    }
    match schema {
        Ok(schema) => {
            if settings.version == Version::V1 && format != SchemaFormat::JsonSchema {
                warn("Pydantic 1 has no core schema; this one is modelpad's own");
            }
            context.console()?.print(&schema.marked())?;
            Ok(Status::Success)
        }
        Err(failure) => match choose_model(&report, Some(&args.name)) {
            Ok(_) => {
                warn(&failure.marked().to_string());
                Ok(Status::Failure)
            }
            Err(unknown) => explain_absence(&report, unknown),
        },
    }
}

/// A model that is missing because a step failed is the script's fault, not a usage error.
pub(super) fn explain_absence(report: &Report, unknown: String) -> Result<Status, Error> {
    let Some((_, failure)) = report.failures().find(|(_, it)| it.errors.is_empty()) else {
        return Err(unknown.into());
    };
    warn(&format!(
        "{unknown}\nline {} failed: {}",
        failure.line,
        failure.marked()
    ));
    Ok(Status::Failure)
}
