//! Tests of what recorded scripts cannot show: the Rust API, the limits and the sandbox.

mod api;
mod limits;
mod sandbox;

use std::cell::RefCell;
use std::io;
use std::rc::Rc;

use modelpad_value::run::{Limits, Stream};

use crate::{Interpreter, Options, Output, Program};

/// Small enough for a test to reach each limit at once.
const TIGHT: Limits = Limits {
    steps: 50_000,
    output: 10_000,
    ..Limits::INTERACTIVE
};

#[derive(Default)]
struct Captured(RefCell<String>);

impl Output for Captured {
    fn write(&self, _stream: Stream, text: &str) -> io::Result<()> {
        self.0.borrow_mut().push_str(text);
        Ok(())
    }
}

fn tight() -> Options {
    Options {
        limits: TIGHT,
        ..Options::default()
    }
}

/// What the script prints, followed by the last line of its traceback if it fails.
fn outcome_with(options: Options, script: &str) -> String {
    let output = Rc::new(Captured::default());
    let interpreter = Interpreter::new(Options {
        output: output.clone(),
        ..options
    });
    let error = match Program::compile("script.py", script) {
        Ok(program) => interpreter.run(&program).err().map(|error| {
            modelpad_value::run::renew();
            assert!(crate::format_exception(&error).ends_with('\n'));
            error.to_string()
        }),
        Err(error) => Some(error.to_string()),
    };
    output.0.take() + &error.unwrap_or_default()
}

fn outcome(script: &str) -> String {
    outcome_with(tight(), script)
}

#[track_caller]
fn assert_ends_with(script: &str, expected: &str) {
    let actual = outcome(script);
    let start: String = script.chars().take(80).collect();
    assert!(actual.contains(expected), "{start:?} gave {actual:.300}");
}
