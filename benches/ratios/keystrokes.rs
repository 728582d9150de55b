//! From a key on a pseudo-terminal to the result of that key on the screen.

use std::fs;
use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::path::Path;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use crate::measure::{Bench, MODELPAD, Result, document, percentile};

const ROWS: NonZeroU16 = NonZeroU16::new(48).unwrap();
const COLUMNS: NonZeroU16 = NonZeroU16::new(160).unwrap();
const KEYS: usize = 500;
/// About as fast as a held key repeats.
const BETWEEN_KEYS: Duration = Duration::from_millis(30);
/// Turns a screen that never shows what is expected into an error.
const GIVE_UP_AFTER: Duration = Duration::from_secs(120);
const DOWN: &str = "\x1b[B";
const END_OF_LINE: &str = "\x1b[F";
const START_OF_TEXT: &str = "\x1b[1;5H";
const BACKSPACE: &str = "\x7f";

pub fn run(bench: &Bench) -> Result<()> {
    println!("Median / 99th percentile, in 1,000 lines with 50 models:\n");
    println!("| Typing on | The line and its outcome | Every pane |\n|---|---|---|");
    let (sum, models) = ("1000000 + 1", document(50));
    let middle = models.find("class Model25").ok_or("there is no middle")?;
    for (place, offset) in [("last", models.len()), ("middle", middle), ("first", 0)] {
        let (above, below) = models.split_at(offset);
        let file = bench.scratch(&format!("{place}.py"));
        fs::write(&file, format!("{above}{sum}\n{below}"))?;
        let keys_to_line = START_OF_TEXT.to_owned() + &DOWN.repeat(above.lines().count());
        let times = type_into(bench, &file, &keys_to_line)?;
        let [line, panes] = [0, 1].map(|stage| {
            let mut times: Vec<_> = times.iter().map(|it| it[stage]).collect();
            let [middle, high] = [0.5, 0.99].map(|share| percentile(&mut times, share));
            format!("{middle:.1} / {high:.1} ms")
        });
        println!("| The {place} line | {line} | {panes} |");
    }
    Ok(())
}

/// The milliseconds from each key until the new sum is in the margin, and until it is in the
/// output pane too, which waits for the whole document.
fn type_into(bench: &Bench, file: &Path, keys_to_line: &str) -> Result<Vec<[f64; 2]>> {
    let pty = native_pty_system().openpty(PtySize {
        rows: ROWS.get(),
        cols: COLUMNS.get(),
        ..PtySize::default()
    })?;
    let mut command = CommandBuilder::new(MODELPAD);
    command.arg(file);
    command.env("XDG_STATE_HOME", bench.scratch("state"));
    let mut child = pty.slave.spawn_command(command)?;
    drop(pty.slave);
    let mut killer = child.clone_killer();
    let (_running, ended) = mpsc::channel::<()>();
    thread::spawn(move || {
        if ended.recv_timeout(GIVE_UP_AFTER) == Err(RecvTimeoutError::Timeout) {
            let _ = killer.kill();
        }
    });
    let (mut reader, mut writer) = (pty.master.try_clone_reader()?, pty.master.take_writer()?);
    let mut terminal = vt100::Parser::new(ROWS, COLUMNS, 0);
    let mut wait_for = |expected: &str, count: usize| -> Result<()> {
        let mut buffer = [0; 1 << 16];
        while terminal.screen().contents().matches(expected).count() < count {
            match reader.read(&mut buffer)? {
                0 => return Err(format!("the playground never showed {expected}").into()),
                length => terminal.process(&buffer[..length]),
            }
        }
        Ok(())
    };
    wait_for("Model0", 1)?;
    write!(writer, "{keys_to_line}{END_OF_LINE}")?;
    wait_for("1000001", 2)?;
    let mut times = Vec::new();
    for (keys, expected) in [("7", "1000017"), (BACKSPACE, "1000001")]
        .into_iter()
        .cycle()
        .take(KEYS)
    {
        thread::sleep(BETWEEN_KEYS);
        let started = Instant::now();
        writer.write_all(keys.as_bytes())?;
        let mut until = |count| wait_for(expected, count).map(|()| started.elapsed());
        times.push([until(1)?, until(2)?].map(|time| time.as_secs_f64() * 1e3));
    }
    child.kill()?;
    Ok(times)
}
