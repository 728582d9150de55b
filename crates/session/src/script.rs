//! Runs a file as `python FILE` does: to the first uncaught error, with the real clock.

use std::cell::RefCell;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;

use modelpad_python::{Interpreter, Options, Output, Program, STACK_SIZE};
use modelpad_value::run::Stream;

use crate::document::paste_hint;
use crate::report::harmless;
use crate::runner::Settings;

/// Runs `text` on the process's standard streams, and gives Python's exit status for it.
///
/// Output to a pipe or a file is exactly the script's. On its way to a terminal, escape codes are
/// spelled out. A failure to write ends the run and is the error.
pub fn run(text: &str, settings: &Settings) -> io::Result<u8> {
    // A larger stack for this thread is ready sooner than a new thread would be.
    let run = || stacker::grow(STACK_SIZE, || run_here(text, settings));
    let bug = "internal error: this is a bug in modelpad, and not in your code";
    panic::catch_unwind(AssertUnwindSafe(run)).unwrap_or_else(|_| Err(io::Error::other(bug)))
}

fn run_here(text: &str, settings: &Settings) -> io::Result<u8> {
    let console = Rc::new(Console::new());
    let interpreter = Interpreter::new(Options {
        output: console.clone(),
        modules: modelpad_pydantic::modules(settings.version),
        folder: settings.folder.clone(),
        limits: settings.limits,
        ..Options::default()
    });
    let status = match Program::compile(&settings.file_name, text) {
        Ok(program) => interpreter.run_as_script(&program),
        Err(error) => {
            let line = text.lines().nth(error.location.line().saturating_sub(1));
            let status = interpreter.report(&error.into());
            if let Some(hint) = line.and_then(paste_hint) {
                console.write(Stream::Stderr, &format!("hint: {hint}\n"))?;
            }
            status
        }
    };
    match console.failure.take() {
        Some(error) => Err(error),
        None => console.stdout.borrow_mut().flush().map(|()| status),
    }
}

struct Console {
    stdout: RefCell<BufWriter<io::Stdout>>,
    stdout_is_terminal: bool,
    failure: RefCell<Option<io::Error>>,
}

impl Console {
    fn new() -> Self {
        Self {
            stdout: RefCell::new(BufWriter::new(io::stdout())),
            stdout_is_terminal: io::stdout().is_terminal(),
            failure: RefCell::default(),
        }
    }

    fn send(&self, stream: Stream, text: &str) -> io::Result<()> {
        let mut stdout = self.stdout.borrow_mut();
        match stream {
            Stream::Stdout if self.stdout_is_terminal => {
                stdout.write_all(for_terminal(text).as_bytes())?;
                stdout.flush()
            }
            Stream::Stdout => stdout.write_all(text.as_bytes()),
            Stream::Stderr => {
                stdout.flush()?;
                let mut stderr = io::stderr();
                if stderr.is_terminal() {
                    stderr.write_all(for_terminal(text).as_bytes())
                } else {
                    stderr.write_all(text.as_bytes())
                }
            }
        }
    }
}

impl Output for Console {
    fn write(&self, stream: Stream, text: &str) -> io::Result<()> {
        // After a failure, even the traceback about it stays unwritten.
        let mut failure = self.failure.borrow_mut();
        if failure.is_none() {
            *failure = self.send(stream, text).err();
        }
        failure
            .as_ref()
            .map_or(Ok(()), |error| Err(error.kind().into()))
    }
}

/// Harmless text, with its tabs left for the terminal to line up.
fn for_terminal(text: &str) -> String {
    Vec::from_iter(text.split('\t').map(harmless)).join("\t")
}
