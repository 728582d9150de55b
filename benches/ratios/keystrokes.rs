//! From a key on a pseudo-terminal to the result of that key on the screen.

use std::fs;
use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::time::{Duration, Instant};

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use crate::measure::{Bench, MODELPAD, Result, document, percentile};

const ROWS: NonZeroU16 = NonZeroU16::new(48).unwrap();
const COLUMNS: NonZeroU16 = NonZeroU16::new(160).unwrap();
const KEYS: usize = 500;
const END_OF_TEXT: &str = "\x1b[1;5F";
const BACKSPACE: &str = "\x7f";

pub fn run(bench: &Bench) -> Result<()> {
    // The last step's outcome shows in the margin only once the whole document has run again.
    let text = document(50) + "1000000 + 1";
    fs::write(bench.scratch("keys.py"), &text)?;
    let pty = native_pty_system().openpty(PtySize {
        rows: ROWS.get(),
        cols: COLUMNS.get(),
        ..PtySize::default()
    })?;
    let mut command = CommandBuilder::new(MODELPAD);
    command.arg(bench.scratch("keys.py"));
    command.env("XDG_STATE_HOME", bench.scratch("state"));
    let mut child = pty.slave.spawn_command(command)?;
    drop(pty.slave);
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
    press(END_OF_TEXT, "1000001")?;
    let mut times = Vec::new();
    for (keys, expected) in [("7", "1000017"), (BACKSPACE, "1000001")]
        .into_iter()
        .cycle()
        .take(KEYS)
    {
        std::thread::sleep(Duration::from_millis(20));
        times.push(press(keys, expected)?.as_secs_f64() * 1e3);
    }
    child.kill()?;
    let [middle, high] = [0.5, 0.99].map(|share| percentile(&mut times, share));
    println!("| Key to updated screen | Median | 99th percentile |\n|---|---|---|");
    println!(
        "| {} lines, 50 models | {middle:.1} ms | {high:.1} ms |",
        text.lines().count()
    );
    Ok(())
}
