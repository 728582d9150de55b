//! Checks a file of JSON records against a model of a finished run.
//!
//! The file is streamed: one record is in memory at a time, however many there are.

mod cursor;
mod decoding;
mod judge;
mod locate;
mod problem;
mod records;
mod summary;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use serde::Serialize;

pub use decoding::Encoding;
pub use problem::{Problem, Step};
pub use records::Layout;
pub use summary::{Count, Summary};

use crate::report::{Failure, Marked, Role};
use crate::runner::Run;
use judge::Judge;
use records::{MAX_RECORD_BYTES, Piece, Records};

/// How many problems a [`Survey`] spells out.
const EXAMPLES: usize = 20;

/// How to read the data. What is absent is worked out from the data and the model.
#[derive(Debug, Clone, Copy, Default)]
pub struct Reading {
    /// What counts as one record.
    pub layout: Option<Layout>,
    /// The encoding of data that has no byte-order mark.
    pub encoding: Option<Encoding>,
}

/// Why a check could not start, or could not reach the end of the data.
#[derive(Debug, thiserror::Error)]
pub enum DataError {
    /// The data cannot be opened or read.
    #[error("{0}")]
    Read(#[from] io::Error),
    /// The data is of another kind altogether.
    #[error("this is {0}")]
    NotJson(&'static str),
    /// There is nothing but white space.
    #[error("it holds no JSON")]
    Empty,
    /// One record is too large to hold.
    #[error("the record that starts on line {0} is over {mib} MiB", mib = MAX_RECORD_BYTES >> 20)]
    TooLarge(u64),
    /// The name gives nothing that can validate.
    #[error("{}", .0.marked())]
    Model(Box<Failure>),
    /// A record met a limit, an unsupported feature or a request to stop.
    #[error("stopped at the record on line {line}: {}", failure.marked())]
    Stopped {
        /// Where the record starts.
        line: u64,
        /// What it met.
        failure: Box<Failure>,
    },
    /// A problem could not be passed on.
    #[error("{0}")]
    Report(io::Error),
}

/// Validates each record of `data` with `model`, an expression in the names of `run`.
///
/// Each problem goes to `report` as it is found. `summary` counts up to wherever the check ends.
pub fn check(
    run: &Run,
    model: &str,
    data: impl Read,
    reading: Reading,
    summary: &mut Summary,
    mut report: impl FnMut(Problem) -> io::Result<()>,
) -> Result<(), DataError> {
    let checked = run.evaluate(model, |model| {
        let judge = Judge::new(run, model)?;
        Ok(check_each(&judge, data, reading, summary, &mut report))
    });
    checked.map_err(|failure| DataError::Model(Box::new(failure)))?
}

fn check_each(
    judge: &Judge,
    data: impl Read,
    reading: Reading,
    summary: &mut Summary,
    report: &mut impl FnMut(Problem) -> io::Result<()>,
) -> Result<(), DataError> {
    let text = decoding::as_utf8(data, reading.encoding)?;
    let mut records = Records::new(text, reading.layout, || judge.takes_arrays())?;
    while let Some(piece) = records.next_piece()? {
        let problems = match piece {
            Piece::Record(record) => {
                let problems = judge.problems(&record, summary.records + 1)?;
                summary.count_record(problems.is_empty());
                problems
            }
            Piece::Fault(place, reason) => vec![Problem::invalid_json(None, place, reason)],
        };
        for problem in problems {
            summary.count_problem(&problem);
            report(problem).map_err(DataError::Report)?;
        }
    }
    Ok(())
}

/// The outcome of a whole file, small enough to show after every run.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Survey {
    /// The counts.
    pub summary: Summary,
    /// The first few problems.
    pub examples: Vec<Problem>,
}

/// Checks the file at `path` with `model`, as `:data` does.
pub fn survey(run: &Run, model: &str, path: &Path) -> Result<Survey, DataError> {
    let Survey {
        mut summary,
        mut examples,
    } = Survey::default();
    check(
        run,
        model,
        open_again(path)?,
        Reading::default(),
        &mut summary,
        |problem| {
            if examples.len() < EXAMPLES {
                examples.push(problem);
            }
            Ok(())
        },
    )?;
    Ok(Survey { summary, examples })
}

/// Tells whether `path` is worth a [`survey`], before there is a model to try it with.
pub fn probe(path: &Path) -> Result<(), DataError> {
    Records::new(decoding::as_utf8(open_again(path)?, None)?, None, || false).map(drop)
}

/// Opens a file that is read after every run. A pipe would block, and could be read only once.
fn open_again(path: &Path) -> Result<File, DataError> {
    if !path.metadata()?.is_file() {
        return Err(DataError::NotJson("not a regular file"));
    }
    Ok(File::open(path)?)
}

impl Survey {
    /// The headline, the counts and the first problems.
    pub fn marked(&self) -> Marked {
        let mut text = self.summary.headline().with(Role::Plain, "\n");
        if self.examples.is_empty() {
            return text;
        }
        text = text
            .with(Role::Plain, "\n")
            .then(self.summary.table())
            .with(Role::Plain, "\n");
        for problem in &self.examples {
            text.push(Role::Muted, format!("line {}: ", problem.line));
            text = text.then(problem.marked()).with(Role::Plain, "\n");
        }
        match self.summary.errors - self.examples.len() as u64 {
            0 => text,
            more => text.with(
                Role::Muted,
                format!("and {} more\n", summary::grouped(more)),
            ),
        }
    }
}
