//! `modelpad validate`.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use modelpad_session::commands::choose_model;
use modelpad_session::data::{self, DataError, Encoding, Layout, Problem, Reading, Summary};
use modelpad_session::report::{Marked, Report, Role};
use modelpad_session::runner::{Limits, Settings, with_run};

use super::schema::explain_absence;
use super::{Context, Error, Status, refuse_syntax};
use crate::output::{Console, terminal_safe_json, warn};

/// Work that ends sooner than this shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(300);

#[derive(clap::Args)]
pub(super) struct Args {
    /// The Python file that defines the model
    file: PathBuf,
    /// A model, a dataclass or a TypeAdapter in it, or a type such as 'list[Order]'
    name: String,
    /// A JSON document, an array of records or JSON Lines; - for standard input
    data: PathBuf,
    /// Print the errors and the counts as JSON
    #[arg(long)]
    json: bool,
    /// Print only the first N errors; all are still counted
    #[arg(long, value_name = "N")]
    max_errors: Option<u64>,
    /// What counts as one record [default: worked out from the data and the model]
    #[arg(long, value_enum)]
    records: Option<Records>,
    /// The encoding of data that has no byte-order mark [default: UTF-8]
    #[arg(long, value_name = "LABEL")]
    encoding: Option<Encoding>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Records {
    /// The whole JSON value
    Document,
    /// Each item of the array
    Array,
    /// Each line
    Lines,
}

impl From<Records> for Layout {
    fn from(records: Records) -> Self {
        match records {
            Records::Document => Self::Document,
            Records::Array => Self::Array,
            Records::Lines => Self::Lines,
        }
    }
}

pub(super) fn run(args: Args, context: &Context) -> Result<Status, Error> {
    if is_stdin(&args.file) && is_stdin(&args.data) {
        return Err("only one of FILE and DATA can be standard input".into());
    }
    let (file, settings) = context.open(&args.file)?;
    let settings = Settings {
        limits: context.limits(Limits::BATCH),
        ..settings
    };
    let source = if is_stdin(&args.data) {
        "<stdin>".to_owned()
    } else {
        args.data.display().to_string()
    };
    let input = Progress::open(&args.data).map_err(|error| format!("{source}: {error}"))?;
    let mut printer = Printer::new(&args, &source, context.console()?, input.bar.clone());
    let reading = Reading {
        layout: args.records.map(Layout::from),
        encoding: args.encoding,
    };

    let mut summary = Summary::default();
    let (report, checked) = with_run(file.text(), &settings, |run| {
        let checked = data::check(run, &args.name, input, reading, &mut summary, |problem| {
            printer.problem(&problem)
        });
        (run.report(), checked)
    });
    printer.bar.finish_and_clear();
    if let Some(problem) = &report.syntax_error {
        return Ok(refuse_syntax(&file, problem));
    }
    let Err(error) = checked else {
        printer.finish(&summary, None)?;
        return Ok(Status::passed(summary.errors == 0));
    };
    if summary.records > 0 && !matches!(error, DataError::Report(_)) {
        printer.finish(&summary, Some(&error))?;
    }
    explain(error, &source, &args.name, &report)
}

fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// Says why the check did not reach the end of the data.
fn explain(error: DataError, source: &str, name: &str, report: &Report) -> Result<Status, Error> {
    match error {
        DataError::Report(error) => Err(error.into()),
        DataError::Stopped { .. } => {
            warn(&format!("{source}: {error}"));
            Ok(Status::Failure)
        }
        DataError::Model(failure) if failure.class == "NameError" => {
            let is_bare_name = name.chars().all(|it| it.is_alphanumeric() || it == '_');
            let unknown = choose_model(report, Some(name))
                .err()
                .filter(|_| is_bare_name);
            explain_absence(report, unknown.unwrap_or(failure.message))
        }
        DataError::Model(_) => Err(error.into()),
        _ => Err(format!("{source}: {error}").into()),
    }
}

/// The data, with a bar on standard error that appears once reading has taken a while.
struct Progress {
    data: Box<dyn Read + Send>,
    bar: ProgressBar,
    /// When to show the bar, until it is shown.
    due: Option<Instant>,
}

impl Progress {
    fn open(path: &Path) -> io::Result<Self> {
        let (data, length): (Box<dyn Read + Send>, _) = if is_stdin(path) {
            (Box::new(io::stdin()), None)
        } else {
            let file = File::open(path)?;
            let metadata = file.metadata()?;
            (Box::new(file), metadata.is_file().then_some(metadata.len()))
        };
        let template = match length {
            Some(_) => "{wide_bar} {bytes}/{total_bytes}, {eta} left",
            None => "{spinner} {bytes} read",
        };
        let style = ProgressStyle::with_template(template).map_err(io::Error::other)?;
        let bar =
            ProgressBar::with_draw_target(length, ProgressDrawTarget::hidden()).with_style(style);
        let is_typed = is_stdin(path) && io::stdin().is_terminal();
        let due = (io::stderr().is_terminal() && !is_typed).then(|| Instant::now() + PATIENCE);
        Ok(Self { data, bar, due })
    }
}

impl Read for Progress {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.due.take_if(|due| Instant::now() >= *due).is_some() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        let count = self.data.read(buffer)?;
        self.bar.inc(count as u64);
        Ok(count)
    }
}

/// Writes each problem as it is found, so that none is kept in memory.
struct Printer<'a> {
    source: &'a str,
    as_json: bool,
    limit: u64,
    printed: u64,
    console: Console,
    bar: ProgressBar,
    stdout: BufWriter<io::Stdout>,
    /// Whether someone may be waiting for each line, so that none should sit in the buffer.
    is_watched: bool,
}

impl<'a> Printer<'a> {
    fn new(args: &Args, source: &'a str, console: Console, bar: ProgressBar) -> Self {
        Self {
            source,
            as_json: args.json,
            limit: args.max_errors.unwrap_or(u64::MAX),
            printed: 0,
            console,
            bar,
            stdout: BufWriter::new(io::stdout()),
            is_watched: io::stdout().is_terminal() || is_stdin(&args.data),
        }
    }

    fn problem(&mut self, problem: &Problem) -> io::Result<()> {
        if self.printed == self.limit {
            return Ok(());
        }
        let text = if self.as_json {
            let before = if self.printed == 0 {
                "{\"problems\": ["
            } else {
                ","
            };
            format!(
                "{before}\n  {}",
                terminal_safe_json(serde_json::to_string(problem)?)
            )
        } else {
            let place = Marked::of(Role::Muted, format!("{}:{}: ", self.source, problem.line));
            self.console
                .paint(&place.then(problem.marked()).with(Role::Plain, "\n"))
        };
        self.printed += 1;
        self.stdout.write_all(text.as_bytes())?;
        if self.is_watched {
            self.bar.suspend(|| self.stdout.flush())?;
        }
        Ok(())
    }

    fn finish(&mut self, summary: &Summary, stopped: Option<&DataError>) -> io::Result<()> {
        let text = if self.as_json {
            let opening = if self.printed == 0 {
                "{\"problems\": ["
            } else {
                "\n"
            };
            let stopped = serde_json::to_string(&stopped.map(DataError::to_string))?;
            let summary = serde_json::to_string(summary)?;
            terminal_safe_json(format!(
                "{opening}],\n\"summary\": {summary},\n\"stopped\": {stopped}}}\n"
            ))
        } else {
            let mut text = Marked::plain(if self.printed == 0 { "" } else { "\n" });
            if summary.errors > 0 {
                text = text.then(summary.table()).with(Role::Plain, "\n");
            }
            let extent = if stopped.is_some() { " so far\n" } else { "\n" };
            self.console
                .paint(&text.then(summary.headline()).with(Role::Plain, extent))
        };
        self.stdout.write_all(text.as_bytes())?;
        self.stdout.flush()
    }
}
