//! `modelpad replay`.

use std::path::{Path, PathBuf};

use modelpad_session::document::{self, Drift, Header, RecordError, has_records, note_before};
use modelpad_session::report::{Marked, Report, Role, highlight};
use modelpad_session::runner::{self, Settings};
use modelpad_session::store::{SessionFile, python_files};
use serde::Serialize;

use super::{Context, Error, Status, interactive, refuse_syntax};
use crate::output::{Console, print_json, transcript, warn};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Session files, or folders to search for them
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    mode: Mode,
}

#[derive(clap::Args)]
#[group(multiple = false)]
struct Mode {
    /// Move through the steps in the playground
    #[arg(long)]
    step: bool,
    /// Compare each step with its `#>` lines, and fail on any difference
    #[arg(long)]
    check: bool,
    /// Rewrite the `#>` lines
    #[arg(long)]
    update: bool,
    /// Print each step, its output and its errors as JSON
    #[arg(long)]
    json: bool,
}

/// One file in the output of `--json`.
#[derive(Serialize)]
struct Replayed {
    file: String,
    #[serde(flatten)]
    report: Report,
    notes: Vec<Note>,
    /// Null when the file records no output.
    drift: Option<Vec<Drift>>,
}

#[derive(Serialize)]
struct Note {
    /// The index of the step that it stands above.
    step: usize,
    markdown: String,
}

pub(super) fn run(Args { paths, mode }: Args, context: &Context) -> Result<Status, Error> {
    if mode.step {
        return match paths.as_slice() {
            [path] => interactive::step_through(path, context),
            _ => Err("--step takes one file".into()),
        };
    }
    let (sessions, all_opened) = open_all(&paths, context)?;
    let (console, several) = (context.console()?, sessions.len() > 1);
    let (mut passed, mut replayed) = (true, Vec::new());
    for (file, settings) in sessions {
        passed &= if mode.update {
            update(file, &settings, &console)?
        } else {
            let report = runner::run(file.text(), &settings);
            match &report.syntax_error {
                _ if mode.json => {
                    let is_python = report.syntax_error.is_none();
                    replayed.push(Replayed::new(&file, report));
                    is_python
                }
                Some(problem) => refuse_syntax(&file, problem) == Status::Success,
                None if mode.check => check(&file, &report, &console)?,
                None => {
                    let heading = several.then(|| format!("==> {} <==\n", file.path().display()));
                    let heading = Marked::of(Role::Heading, heading.unwrap_or_default());
                    console.print(&heading.then(transcript(file.text(), &report)))?;
                    true
                }
            }
        };
    }
    if mode.json {
        print_json(&serde_json::json!({ "sessions": replayed }))?;
    }
    Ok(if all_opened {
        Status::passed(passed)
    } else {
        Status::Unusable
    })
}

/// The sessions that can be opened, and whether that is all of them.
/// In a folder, files that were never recorded are taken to be modules and left alone.
fn open_all(
    paths: &[PathBuf],
    context: &Context,
) -> Result<(Vec<(SessionFile, Settings)>, bool), Error> {
    let is_recorded =
        |text: &str| has_records(text) || Header::read(text).is_ok_and(|it| it.format.is_some());
    let (mut sessions, mut all_opened) = (Vec::new(), true);
    for path in paths {
        let found = sessions.len();
        for file in python_files(path)? {
            match context.open(&file) {
                Ok((file, _)) if path.is_dir() && !is_recorded(file.text()) => {}
                Ok(session) => sessions.push(session),
                Err(error) => {
                    warn(&error.to_string());
                    all_opened = false;
                }
            }
        }
        if all_opened && sessions.len() == found {
            return Err(format!("{} has no sessions with recorded output", path.display()).into());
        }
    }
    Ok((sessions, all_opened))
}

impl Replayed {
    fn new(file: &SessionFile, report: Report) -> Self {
        let (text, steps) = (file.text(), &report.steps);
        let note = |step| {
            Some(Note {
                step,
                markdown: note_before(text, steps, step)?,
            })
        };
        Self {
            file: file.path().to_string_lossy().into_owned(),
            notes: (0..=steps.len()).filter_map(note).collect(),
            drift: has_records(text).then(|| document::drift(text, steps)),
            report,
        }
    }
}

fn check(file: &SessionFile, report: &Report, console: &Console) -> Result<bool, Error> {
    let (name, drift) = (
        file.path().display(),
        document::drift(file.text(), &report.steps),
    );
    for step in &drift {
        let place = Marked::of(Role::Heading, format!("{name}:{}: ", step.line));
        console.print(
            &place
                .then(highlight(&step.source))
                .with(Role::Plain, "\n")
                .then(step.diff()),
        )?;
    }
    match drift.len() {
        0 => console
            .print(&Marked::of(Role::Success, "ok").with(Role::Plain, format!("      {name}\n")))?,
        count => {
            let steps = if count == 1 {
                "step differs from its record"
            } else {
                "steps differ from their records"
            };
            let advice = format!("  {name}: {count} {steps}; --update rewrites them\n");
            console.print(&Marked::of(Role::Error, "FAILED").with(Role::Plain, advice))?;
        }
    }
    Ok(drift.is_empty())
}

fn update(mut file: SessionFile, settings: &Settings, console: &Console) -> Result<bool, Error> {
    if !Path::is_file(file.path()) {
        return Err("--update needs a file to write to".into());
    }
    let recorded = match document::recorded(file.text(), settings) {
        Err(RecordError::Syntax(problem)) => {
            return Ok(refuse_syntax(&file, &problem) == Status::Success);
        }
        recorded => recorded?,
    };
    let verdict = if recorded == file.text() {
        "unchanged"
    } else {
        "updated  "
    };
    file.save(&recorded)?;
    console.print(
        &Marked::of(Role::Success, verdict)
            .with(Role::Plain, format!(" {}\n", file.path().display())),
    )?;
    Ok(true)
}
