//! `modelpad export`.

use std::path::PathBuf;

use modelpad_session::document::RecordError;
use modelpad_session::export::{self, ExportError};
use modelpad_session::store::SessionFile;

use super::{Context, Error, Status, refuse_syntax};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The session, or - for standard input
    file: PathBuf,
    /// The file to write: NAME.py for a script, NAME.md for Markdown
    output: PathBuf,
    /// Replace the output file if there is one
    #[arg(long)]
    force: bool,
}

pub(super) fn run(args: Args, context: &Context) -> Result<Status, Error> {
    let (file, settings) = context.open(&args.file)?;
    let exported = match export::export(file.text(), &settings, &args.output) {
        Err(ExportError::Run(RecordError::Syntax(problem))) => {
            return Ok(refuse_syntax(&file, &problem));
        }
        exported => exported?,
    };
    let mut output = SessionFile::new(&args.output);
    if args.force {
        output.overwrite(&exported)?;
    } else if output.has_changed() {
        return Err(format!(
            "{} already exists; --force replaces it",
            args.output.display()
        )
        .into());
    } else {
        output.save(&exported)?;
    }
    Ok(Status::Success)
}
