//! What every part of the benchmark needs: the two programs, a scratch folder and a stopwatch.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use modelpad_session::report::SyntaxProblem;
use modelpad_session::runner::{Settings, Worker};
use tempfile::TempDir;
use wait4::Wait4;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

pub const MODELPAD: &str = env!("CARGO_BIN_EXE_modelpad");
pub const MIB: f64 = (1 << 20) as f64;

pub struct Bench {
    scratch: TempDir,
}

/// What one process cost.
pub struct Cost {
    pub time: Duration,
    pub peak_bytes: u64,
}

impl Bench {
    pub fn new() -> Result<Self> {
        Ok(Self {
            scratch: TempDir::new()?,
        })
    }

    pub fn scratch(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }
}

pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The standard output of a command that must succeed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output()?;
    if !output.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(String::from_utf8(output.stdout)?.trim().to_owned())
}

/// Runs a command that must succeed, from its start to its exit.
pub fn cost(command: &mut Command) -> Result<Cost> {
    let started = Instant::now();
    let used = command
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?
        .wait4()?;
    let time = started.elapsed();
    if !used.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(Cost {
        time,
        peak_bytes: used.rusage.maxrss,
    })
}

/// The median time of `count` runs of a document, one after the other. Each frees the run before
/// it, parses and compiles the whole text, runs it and builds the report. No step may fail.
pub fn live_runs(worker: &Worker, text: &str, count: usize) -> Result<Duration> {
    let (sender, endings) = mpsc::channel();
    let text = Arc::<str>::from(text);
    for number in 0..=count {
        // Under another name, no statement keeps its bytecode from the run before.
        let settings = Settings {
            file_name: format!("{}.py", number % 2),
            ..Settings::default()
        };
        let sender = sender.clone();
        worker.start(Arc::clone(&text), settings, move |report| {
            let fault = report.failures().next().map(|(_, failure)| failure.clone());
            let fault = fault.or(report.syntax_error.as_ref().map(SyntaxProblem::failure));
            drop(sender.send((Instant::now(), fault)));
        });
    }
    drop(sender);
    // Waiting for the last run first spares the worker from waking this thread after each.
    worker.ask(|_| ());
    let mut ends = Vec::new();
    for (end, fault) in endings {
        if let Some(fault) = fault {
            return Err(format!("the document does not run: {fault:?}").into());
        }
        ends.push(end);
    }
    let mut times: Vec<_> = ends.windows(2).map(|pair| pair[1] - pair[0]).collect();
    Ok(percentile(&mut times, 0.5))
}

/// The value that `share` of the samples are at or below.
pub fn percentile<T: PartialOrd + Copy>(samples: &mut [T], share: f64) -> T {
    samples.sort_by(|a, b| a.partial_cmp(b).expect("samples are numbers"));
    samples[((samples.len() - 1) as f64 * share).round() as usize]
}

/// Samples two things in turns, and gives the pair with the median ratio. Neighbouring samples
/// mostly share a slow spell of the machine, which the two sides' own medians need not.
pub fn in_turns(count: usize, mut sample: impl FnMut() -> Result<[f64; 2]>) -> Result<[f64; 2]> {
    let pairs = (0..count).map(|_| sample().map(|pair| (pair[0] / pair[1], pair)));
    Ok(percentile(&mut pairs.collect::<Result<Vec<_>>>()?, 0.5).1)
}

/// A document of twenty lines a model. Most models hold the one before, and each has an object.
pub fn document(models: usize) -> String {
    let template = include_str!("scripts/model.txt");
    let model = |number: usize| {
        let part = if number.is_multiple_of(10) {
            "int".to_owned()
        } else {
            format!("Model{}", number - 1)
        };
        template
            .replace("{number}", &number.to_string())
            .replace("{part}", &part)
    };
    let imports = "from datetime import datetime\nfrom typing import Literal\n\
        from pydantic import BaseModel, ConfigDict, Field, field_validator\n";
    (0..models).fold(imports.to_owned(), |text, number| text + &model(number))
}
