//! How time and memory grow with the size of the work.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::process::Command;

use modelpad_session::runner::Worker;

use crate::measure::{Bench, MIB, MODELPAD, Result, cost, document, in_turns, live_runs};

const CYCLES: &str = "\
from pydantic import BaseModel
class Node(BaseModel):
    peers: list['Node'] = []
    def closure(self):
        def again(): return again, self
        return again
nodes = [Node() for _ in range(20)]
for node in nodes:
    node.peers.extend(nodes)
keep = [node.closure() for node in nodes]
";

pub fn run(bench: &Bench) -> Result<()> {
    println!("| Work | Small | Ten times as much | Growth |\n|---|---|---|---|");
    let [mut small, mut large] = [validate(bench, 100_000)?, validate(bench, 1_000_000)?];
    let seconds = |command: &mut Command| cost(command).map(|it| it.time.as_secs_f64());
    // Both samples last about as long, or the short ones would slip between the slow spells.
    let mut sample = || {
        let ten: f64 = (0..10).map(|_| seconds(&mut small)).sum::<Result<_>>()?;
        Ok([ten / 10.0, seconds(&mut large)?])
    };
    row(
        "`validate`, 100,000 records: time",
        in_turns(7, &mut sample)?,
        "s",
    );
    row(
        "`validate`, 100,000 records: peak memory",
        [cost(&mut small)?, cost(&mut large)?].map(|it| it.peak_bytes as f64 / MIB),
        "MiB",
    );

    let worker = Worker::spawn()?;
    let resident_after = |runs: usize| -> Result<f64> {
        (0..runs / 100).try_for_each(|_| live_runs(&worker, CYCLES, 100).map(drop))?;
        Ok(memory_stats::memory_stats()
            .ok_or("this system does not report memory")?
            .physical_mem as f64
            / MIB)
    };
    row(
        "Memory after 1,000 live runs that make cycles",
        [resident_after(1_000)?, resident_after(9_000)?],
        "MiB",
    );

    let time = |models| {
        let time = live_runs(&worker, &document(models), 2_500 / models);
        time.map(|it| it.as_secs_f64() * 1e3)
    };
    row(
        "A live run of 1,000 lines",
        in_turns(9, || Ok([time(50)?, time(500)?]))?,
        "ms",
    );
    Ok(())
}

/// Writes a file of records, and gives the command that checks it.
fn validate(bench: &Bench, records: usize) -> Result<Command> {
    let model = bench.scratch("model.py");
    let data = bench.scratch(&format!("{records}.jsonl"));
    fs::write(&model, document(1))?;
    let mut file = BufWriter::new(File::create(&data)?);
    for id in 1..=records {
        writeln!(
            file,
            r#"{{"id": {id}, "name": "n{id}", "made": "2031-04-05T06:07:08", "tags": ["a"]}}"#
        )?;
    }
    file.flush()?;
    let mut command = Command::new(MODELPAD);
    command.arg("validate").arg(model).arg("Model0").arg(data);
    Ok(command)
}

fn row(work: &str, [small, large]: [f64; 2], unit: &str) {
    println!(
        "| {work} | {small:.2} {unit} | {large:.2} {unit} | {:.1}x |",
        large / small
    );
}
