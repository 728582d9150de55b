//! The options that every command takes, and what they decide: settings and colours.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use modelpad_session::Version;
use modelpad_session::document::{self, Moment, paste_hint};
use modelpad_session::report::{LineIndex, Marked, Role, SyntaxProblem, highlight};
use modelpad_session::runner::{Limits, Settings};
use modelpad_session::store::SessionFile;
use serde::Serialize;

use super::{Error, Status, warn};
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

    /// Standard output, coloured if it is a terminal.
    pub(crate) fn console(&self) -> Result<Console, Error> {
        let theme = Theme::load(self.theme.as_deref())?;
        Ok(Console {
            theme: io::stdout().is_terminal().then_some(theme),
        })
    }
}

/// Where a command's text goes.
#[derive(Clone)]
pub(crate) struct Console {
    theme: Option<Theme>,
}

impl Console {
    /// `text` as it is to be written.
    pub(crate) fn paint(&self, text: &Marked) -> String {
        self.theme
            .as_ref()
            .map_or_else(|| text.to_string(), |theme| theme.paint(text))
    }

    pub(crate) fn print(&self, text: &Marked) -> io::Result<()> {
        let mut stdout = io::stdout().lock();
        stdout.write_all(self.paint(text).as_bytes())?;
        stdout.flush()
    }

    /// Prints one line in one role.
    pub(crate) fn say(&self, role: Role, line: impl AsRef<str>) -> io::Result<()> {
        self.print(&Marked::of(role, line).with(Role::Plain, "\n"))
    }
}

/// Prints `data` as indented JSON.
pub(crate) fn print_json(data: &impl Serialize) -> Result<(), Error> {
    let json = terminal_safe_json(serde_json::to_string_pretty(data)?);
    Ok(writeln!(io::stdout(), "{json}")?)
}

/// JSON escapes only some of the control characters that a terminal obeys. This escapes the rest.
pub(crate) fn terminal_safe_json(json: String) -> String {
    let is_control = |it: char| it.is_control() && it != '\n';
    if !json.contains(is_control) {
        return json;
    }
    let escape = |it| {
        if is_control(it) {
            format!("\\u{:04x}", u32::from(it))
        } else {
            it.to_string()
        }
    };
    json.chars().map(escape).collect()
}

/// A syntax error with its line and a mark under the place.
pub(crate) fn syntax_report(text: &str, problem: &SyntaxProblem) -> Marked {
    let span = LineIndex::new(text).line(problem.line);
    let line = span.text(text);
    let before = line
        .get(..problem.span.start.saturating_sub(span.start))
        .unwrap_or(line);
    let column = unicode_width::UnicodeWidthStr::width(Marked::plain(before).to_string().as_str());
    let report = Marked::plain("    ").then(highlight(line));
    let report = report.with(
        Role::Error,
        format!("\n    {}^\nSyntaxError", " ".repeat(column)),
    );
    let report = report.with(Role::Plain, format!(": {}\n", problem.message));
    report.with(
        Role::Muted,
        paste_hint(line)
            .map(|hint| format!("hint: {hint}\n"))
            .unwrap_or_default(),
    )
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
