//! What every part of the benchmark needs: the two programs, a scratch folder and a stopwatch.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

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

/// Runs a document as the playground does on a keystroke, report included. No step may fail.
pub fn live_run(worker: &Worker, text: &str) -> Result<Duration> {
    let (sender, reports) = mpsc::channel();
    let started = Instant::now();
    worker.start(text.into(), Settings::default(), move |report| {
        drop(sender.send(report))
    });
    let report = reports.recv()?;
    let time = started.elapsed();
    match (report.failures().next(), &report.syntax_error) {
        (None, None) => Ok(time),
        fault => Err(format!("the document does not run: {fault:?}").into()),
    }
}

/// The value that `share` of the samples are at or below.
pub fn percentile<T: PartialOrd + Copy>(samples: &mut [T], share: f64) -> T {
    samples.sort_by(|a, b| a.partial_cmp(b).expect("samples are numbers"));
    samples[((samples.len() - 1) as f64 * share).round() as usize]
}

/// The median of `count` samples.
pub fn median<T: PartialOrd + Copy>(
    count: usize,
    sample: impl FnMut(usize) -> Result<T>,
) -> Result<T> {
    let mut samples: Vec<T> = (0..count).map(sample).collect::<Result<_>>()?;
    Ok(percentile(&mut samples, 0.5))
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
