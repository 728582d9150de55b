//! The command line: one file a subcommand.

mod compare;
mod context;
mod explain;
mod export;
mod interactive;
mod learn;
mod replay;
mod run;
mod schema;
mod validate;

use std::io::{self, ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::LazyLock;

use clap::{CommandFactory, Parser, Subcommand};
use modelpad_session::Version;

use crate::Error;
use crate::output::warn;
use context::{Context, refuse_syntax};

/// How a command that did run ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Success,
    /// A script, a check or a validation failed.
    Failure,
    /// A file could not be read, which has been reported.
    Unusable,
}

impl Status {
    fn passed(passed: bool) -> Self {
        if passed { Self::Success } else { Self::Failure }
    }
}

static VERSION: LazyLock<String> = LazyLock::new(|| {
    let (own, new, old) = (
        env!("CARGO_PKG_VERSION"),
        Version::V2.release(),
        Version::V1.release(),
    );
    format!("{own} (matches Pydantic {new} and {old})")
});

const EXAMPLES: &str = "\
Examples:
  modelpad                           Open the playground
  modelpad models.py                 Explore your own models
  modelpad learn                     Take the course
  modelpad explain models.py         See why each step ended as it did

Exit status: 0 for success, 1 for a failed script, check or validation,
2 for a usage error or an unreadable file.";

/// A terminal playground for Pydantic models. It needs no Python.
#[derive(Parser)]
#[command(name = "modelpad", version = VERSION.as_str(), after_help = EXAMPLES)]
#[command(override_usage = "modelpad [OPTIONS] [FILE]\n       modelpad [OPTIONS] <COMMAND>")]
struct Cli {
    /// The Python file to open in the playground [default: the scratch pad]
    file: Option<PathBuf>,
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    context: Context,
}

#[derive(Subcommand)]
enum Command {
    /// Start the line REPL
    Repl {
        /// A session or any Python file to start from
        file: Option<PathBuf>,
    },
    /// Run a script as `python FILE` would
    Run(run::Args),
    /// Show, step through, check or update saved sessions
    Replay(replay::Args),
    /// Print a model's core schema or JSON Schema
    Schema(schema::Args),
    /// Say why each step ended as it did
    Explain(explain::Args),
    /// Show each step under Pydantic 1 and Pydantic 2
    Compare(compare::Args),
    /// Check a JSON or JSON Lines file against a model
    Validate(validate::Args),
    /// Write a session as a script for real Pydantic, or as Markdown
    Export(export::Args),
    /// Take the course in validation, or a teacher's lessons
    Learn(learn::Args),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// Runs the command that the process was started with.
pub(crate) fn main() -> ExitCode {
    match dispatch(Cli::parse()) {
        Ok(Status::Success) => ExitCode::SUCCESS,
        Ok(Status::Failure) => ExitCode::FAILURE,
        Ok(Status::Unusable) => ExitCode::from(2),
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            warn(&error.to_string());
            ExitCode::from(2)
        }
    }
}

fn dispatch(
    Cli {
        file,
        command,
        context,
    }: Cli,
) -> Result<Status, Error> {
    let Some(command) = command else {
        return interactive::playground(file, &context);
    };
    if let Some(file) = file {
        return Err(format!("put {} after the command, not before it", file.display()).into());
    }
    match command {
        Command::Repl { file } => interactive::repl(file, &context),
        Command::Run(args) => run::run(args, &context),
        Command::Replay(args) => replay::run(args, &context),
        Command::Schema(args) => schema::run(args, &context),
        Command::Explain(args) => explain::run(args, &context),
        Command::Compare(args) => compare::run(args, &context),
        Command::Validate(args) => validate::run(args, &context),
        Command::Export(args) => export::run(args, &context),
        Command::Learn(args) => learn::run(args, &context),
        Command::Completions { shell } => {
            // The generator panics if it cannot write, so it is given memory to write to.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "modelpad", &mut script);
            io::stdout().write_all(&script)?;
            Ok(Status::Success)
        }
    }
}

fn command_names() -> Vec<String> {
    let command = Cli::command();
    command
        .get_subcommands()
        .map(|it| it.get_name().to_owned())
        .collect()
}

/// A reader such as `head` that has seen enough is no fault.
fn is_closed_pipe(error: &Error) -> bool {
    let error = error.downcast_ref::<io::Error>();
    error.is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}
