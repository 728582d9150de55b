//! `modelpad compare`.

use std::path::PathBuf;

use modelpad_session::compare::compare;

use super::{Context, Error, Status, refuse_syntax};
use crate::output::{drawn_comparison, print_json};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The Python file, or - for standard input
    file: PathBuf,
    /// Print the comparison as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args, context: &Context) -> Result<Status, Error> {
    let (file, settings) = context.open(&args.file)?;
    match compare(file.text(), &settings) {
        Err(problem) => return Ok(refuse_syntax(&file, &problem)),
        Ok(comparison) if args.json => print_json(&comparison)?,
        Ok(comparison) => context.console()?.print(&drawn_comparison(&comparison))?,
    }
    Ok(Status::Success)
}
