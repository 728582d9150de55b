//! `modelpad compare`.

use std::path::PathBuf;

use modelpad_session::compare::{Comparison, compare};
use modelpad_session::report::{Marked, Role};

use super::{Context, Error, Status, print_json, refuse_syntax};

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
        Ok(comparison) => context.console()?.print(&drawn(&comparison))?,
    }
    Ok(Status::Success)
}

/// The whole comparison as text.
pub(crate) fn drawn(comparison: &Comparison) -> Marked {
    let trees = comparison.trees().into_iter().map(|tree| tree.drawn());
    Marked::join(trees.chain([comparison.summary()]), "\n").with(Role::Plain, "\n")
}
