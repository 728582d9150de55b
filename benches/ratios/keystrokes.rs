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
    println!("| Key to updated screen, 1,000 lines with 50 models | Median | 99th percentile |");
    println!("|---|---|---|");
    // A step's outcome shows in the margin only once the whole document has run again.
    let (sum, models) = ("1000000 + 1", document(50));
    let middle = models.find("class Model25").ok_or("there is no middle")?;
    for (place, offset) in [("last", models.len()), ("middle", middle), ("first", 0)] {
        let (above, below) = models.split_at(offset);
        let file = bench.scratch(&format!("{place}.py"));
        fs::write(&file, format!("{above}{sum}\n{below}"))?;
        let keys_to_line = START_OF_TEXT.to_owned() + &DOWN.repeat(above.lines().count());
        let mut times = type_into(bench, &file, &keys_to_line)?;
        let [middle, high] = [0.5, 0.99].map(|share| percentile(&mut times, share));
        println!("| Typing on the {place} line | {middle:.1} ms | {high:.1} ms |");
    }
    Ok(())
}

/// The milliseconds that each key takes, at the end of the line with the sum.
fn type_into(bench: &Bench, file: &Path, keys_to_line: &str) -> Result<Vec<f64>> {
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
    let mut press = |keys: &str, expected: &str| -> Result<Duration> {
        let (started, mut buffer) = (Instant::now(), [0; 1 << 16]);
        writer.write_all(keys.as_bytes())?;
        while !terminal.screen().contents().contains(expected) {
            match reader.read(&mut buffer)? {
                0 => return Err("the playground closed".into()),
                count => terminal.process(&buffer[..count]),
            }
        }
        Ok(started.elapsed())
    };
    press("", "Model0")?;
    press(&[keys_to_line, END_OF_LINE].concat(), "1000001")?;
    let mut times = Vec::new();
    for (keys, expected) in [("7", "1000017"), (BACKSPACE, "1000001")]
        .into_iter()
        .cycle()
        .take(KEYS)
    {
        thread::sleep(BETWEEN_KEYS);
        times.push(press(keys, expected)?.as_secs_f64() * 1e3);
    }
    child.kill()?;
    Ok(times)
}
