//! The options that every command takes, and what they decide: settings and colours.

use std::io;
use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use modelpad_session::Version;
use modelpad_session::document::{self, Moment};
use modelpad_session::report::SyntaxProblem;
use modelpad_session::runner::{Limits, Settings};
use modelpad_session::store::SessionFile;

use super::{Error, Status};
use crate::output::{Console, syntax_report, warn};
use crate::theme::Theme;

const STDIN: &str = "<stdin>";

#[derive(Debug, Clone, clap::Args)]
#[command(next_help_heading = "Options for every command")]
pub(crate) struct Context {
    /// The Pydantic to match [default: the file's header, or 2]
    #[arg(long, global = true, value_name = "1|2", hide_possible_values = true, value_parser = version_parser())]
    pub(crate) pydantic: Option<Version>,
    /// A built-in theme, one in the config folder, or a JSON file
    #[arg(long, global = true, value_name = "NAME|FILE")]
    pub(crate) theme: Option<String>,
    /// Multiply the limits on steps, memory, output and integer size
    #[arg(long, global = true, value_name = "FACTOR", default_value_t = 1, hide_default_value = true, value_parser = clap::value_parser!(u32).range(1..))]
    raise_limits: u32,
}

fn version_parser() -> impl TypedValueParser<Value = Version> {
    PossibleValuesParser::new(["1", "2"]).map(|major| {
        if major == "1" {
            Version::V1
        } else {
            Version::V2
        }
    })
}

impl Context {
    /// Reads a Python file, or standard input for `-`, with the settings that it runs under.
    pub(crate) fn open(&self, path: &Path) -> Result<(SessionFile, Settings), Error> {
        let file = if path == Path::new("-") {
            SessionFile::read(Path::new(STDIN), io::stdin())?
        } else {
            SessionFile::open(path)?
        };
        if let Some(notice) = file.notice() {
            warn(&format!("{}: {notice}", file.path().display()));
        }
        let settings = Settings {
            limits: self.limits(Limits::INTERACTIVE),
            ..document::settings(
                file.text(),
                Some(file.path()),
                self.pydantic,
                Moment::fresh(),
            )
        };
        Ok((file, settings))
    }

    /// `base`, raised as far as the user asked.
    pub(crate) fn limits(&self, base: Limits) -> Limits {
        base.times(self.raise_limits)
    }

    /// Standard output, in the chosen theme.
    pub(crate) fn console(&self) -> Result<Console, Error> {
        Ok(Console::new(Theme::load(self.theme.as_deref())?))
    }
}

/// Reports that a file is not Python, which fails the command.
pub(crate) fn refuse_syntax(file: &SessionFile, problem: &SyntaxProblem) -> Status {
    let report = syntax_report(file.text(), problem).to_string();
    warn(&format!(
        "{}, line {}:\n{}",
        file.path().display(),
        problem.line,
        report.trim_end()
    ));
    Status::Failure
}
