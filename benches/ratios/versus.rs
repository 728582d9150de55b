//! The same work on both sides.

use std::fs;
use std::path::Path;
use std::process::Command;

use modelpad_session::runner::Worker;
use modelpad_session::store::python_files;

use crate::measure::{
    Bench, MIB, MODELPAD, Result, cost, in_repository, in_turns, live_runs, output, percentile,
};

/// A figure for real Pydantic and the same for modelpad.
type Pair = [f64; 2];

pub fn run(_: &Bench) -> Result<()> {
    let python = output(Command::new(in_repository("scripts/reference")).args(["2", "--where"]))?;
    let commands = |script: &Path| {
        let [mut theirs, mut ours] = [&python, MODELPAD].map(Command::new);
        theirs.arg("-P").arg(script);
        ours.arg("run").arg(script);
        [theirs, ours]
    };
    let scripts = python_files(&in_repository("tests/conformance/core"))?;
    let (mut times, mut peaks, mut reruns) = (Vec::new(), Vec::new(), Vec::new());
    for script in &scripts {
        times.push(both(commands(script), 5, |it| {
            let seconds = (0..5).map(|_| Ok(cost(it)?.time.as_secs_f64()));
            Ok(percentile(&mut seconds.collect::<Result<Vec<_>>>()?, 0.5))
        })?);
        peaks.push(both(commands(script), 3, |it| {
            Ok(cost(it)?.peak_bytes as f64)
        })?);
    }
    // A child's peak starts from this process's own, so the runs inside this one come after.
    let worker = Worker::spawn()?;
    for script in &scripts {
        let text = fs::read_to_string(script)?;
        let rerun = in_repository("benches/ratios/scripts/rerun.py");
        reruns.push(in_turns(9, || {
            let theirs = output(Command::new(&python).arg(&rerun).arg(script))?.parse()?;
            Ok([theirs, live_runs(&worker, &text, 200)?.as_secs_f64()])
        })?);
    }
    let self_timed = |name: &str| {
        let script = in_repository("benches/ratios/scripts").join(name);
        both(commands(&script), 15, |it| Ok(output(it)?.parse()?))
    };
    println!("| Work | Pydantic | modelpad | Ratio |\n|---|---|---|---|");
    row("Whole process, time", &times, 1e3, "ms");
    row("Whole process, peak memory", &peaks, 1.0 / MIB, "MiB");
    row("The script again in a warm process", &reruns, 1e3, "ms");
    row(
        "JSON to nested models, a record",
        &[self_timed("orders.py")?],
        1e6,
        "µs",
    );
    row(
        "A validated assignment",
        &[self_timed("assignments.py")?],
        1e6,
        "µs",
    );
    Ok(())
}

fn both(
    [mut theirs, mut ours]: [Command; 2],
    count: usize,
    measure: fn(&mut Command) -> Result<f64>,
) -> Result<Pair> {
    in_turns(count, || Ok([measure(&mut theirs)?, measure(&mut ours)?]))
}

/// The means over the scripts, their ratio, and the ratio of the script that gains least.
fn row(work: &str, pairs: &[Pair], scale: f64, unit: &str) {
    let mean =
        |side: usize| pairs.iter().map(|pair| pair[side]).sum::<f64>() / pairs.len() as f64 * scale;
    let (theirs, ours) = (mean(0), mean(1));
    let worst = pairs
        .iter()
        .map(|[theirs, ours]| theirs / ours)
        .fold(f64::MAX, f64::min);
    let worst = if pairs.len() > 1 {
        format!(" (worst script {worst:.1}x)")
    } else {
        String::new()
    };
    println!(
        "| {work} | {theirs:.2} {unit} | {ours:.2} {unit} | {:.1}x{worst} |",
        theirs / ours
    );
}
