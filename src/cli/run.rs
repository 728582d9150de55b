//! `modelpad run`.

use std::path::PathBuf;

use modelpad_session::runner::{Limits, Settings};
use modelpad_session::script;

use super::{Context, Error, Status};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The script, or - for standard input
    file: PathBuf,
}

pub(super) fn run(args: Args, context: &Context) -> Result<Status, Error> {
    let (file, settings) = context.open(&args.file)?;
    let limits = context.limits(Limits::BATCH);
    let status = script::run(file.text(), &Settings { limits, ..settings })?;
    // The output is flushed. Freeing the built-in classes would take as long as a short script.
    signal_hook::low_level::exit(status.into())
}
