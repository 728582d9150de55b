//! Starting a run, and running programs in it.

use std::io::{self, Write};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::SystemTime;

use modelpad_value::exception::SYSTEM_EXIT;
use modelpad_value::run::{Limits, Run, Stream};
use modelpad_value::{Class, Dict, Exception, Module, Result, Str, Value};

use crate::import::ModuleLookup;
use crate::program::{Program, Statement};
use crate::runtime::{self, Runtime};
use crate::{report, vm};

/// The stack that an interpreter's thread needs to reach Python's recursion limit in any build.
/// On a smaller stack `RecursionError` just comes sooner.
pub const STACK_SIZE: usize = 64 << 20;

/// Where a script's output goes. [`call_stack`](crate::call_stack) tells which line wrote it.
pub trait Output {
    /// Takes printed text. An error ends the run.
    fn write(&self, stream: Stream, text: &str) -> io::Result<()>;

    /// Takes a warning that has passed the filters.
    fn warning(&self, warning: &Warning) -> io::Result<()> {
        self.write(Stream::Stderr, &warning.text)
    }
}

/// A warning on its way to the user.
pub struct Warning {
    /// The subclass of `Warning`.
    pub category: Class,
    /// The message alone.
    pub message: Str,
    /// The file that it is attributed to.
    pub file: Str,
    /// The line, counted from 1.
    pub line: usize,
    /// What Python prints for it.
    pub text: String,
}

/// The process's own standard output and standard error.
pub struct StandardStreams;

impl Output for StandardStreams {
    fn write(&self, stream: Stream, text: &str) -> io::Result<()> {
        match stream {
            Stream::Stdout => io::stdout().write_all(text.as_bytes()),
            Stream::Stderr => {
                io::stdout().flush()?;
                io::stderr().write_all(text.as_bytes())
            }
        }
    }
}

/// All that a run can reach outside itself.
pub struct Options {
    /// Takes what the script prints.
    pub output: Rc<dyn Output>,
    /// Finds built-in modules other than those of the standard library.
    pub modules: ModuleLookup,
    /// The folder whose `.py` files may be imported.
    pub folder: Option<PathBuf>,
    /// How much the run may do.
    pub limits: Limits,
    /// Stops the run when set, from any thread.
    pub cancel: Arc<AtomicBool>,
    /// The time at which the run starts, in place of the real clock.
    pub clock: Option<SystemTime>,
    /// The seed of the run's random numbers, in place of real randomness.
    pub seed: Option<u64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            output: Rc::new(StandardStreams),
            modules: |_| None,
            folder: None,
            limits: Limits::BATCH,
            cancel: Arc::default(),
            clock: None,
            seed: None,
        }
    }
}

/// One run of Python, with its `__main__` module. A thread has one at a time.
///
/// Dropping it frees all that the run made, so no [`Value`] or [`Exception`] may outlive it.
pub struct Interpreter {
    globals: Dict,
    run: Run,
}

impl Interpreter {
    /// Starts a run.
    pub fn new(options: Options) -> Self {
        let (limits, cancel) = (options.limits, options.cancel.clone());
        let runtime = Rc::new(Runtime::new(options));
        let run = Run::start(runtime.clone(), limits, cancel);
        vm::reset();
        let main = Module::new("__main__");
        let globals = main.globals().clone();
        for name in ["__package__", "__loader__", "__spec__"] {
            globals.set_name(name, Value::None);
        }
        globals.set_name("__annotations__", Dict::new());
        runtime.modules.set_name("__main__", Value::object(main));
        runtime::install(Some(runtime));
        Self { globals, run }
    }

    /// Puts another flag in the place of [`Options::cancel`].
    pub fn cancel_by(&self, flag: Arc<AtomicBool>) {
        self.run.cancel_by(flag);
    }

    /// The variables of `__main__`.
    pub fn globals(&self) -> &Dict {
        &self.globals
    }

    /// Runs a whole program, as `python FILE` does, and stops at the first error.
    pub fn run(&self, program: &Program) -> Result<()> {
        self.describe_main(program);
        vm::run_program(program, &self.globals, None)
    }

    /// Runs one of the program's statements. Gives the value of an expression, or else `None`.
    pub fn run_statement(&self, program: &Program, statement: &Statement) -> Result<Value> {
        self.describe_main(program);
        program.issue_warnings(statement.span)?;
        vm::run_code(&statement.code, &self.globals, None)
    }

    /// Runs a whole program, reports an uncaught error as Python does, and gives the exit status.
    pub fn run_as_script(&self, program: &Program) -> u8 {
        self.run(program)
            .map_or_else(|error| self.report(&error), |()| 0)
    }

    /// Writes an uncaught error to the run's standard error, and gives the exit status for it.
    pub fn report(&self, error: &Exception) -> u8 {
        // The report may call `__str__`, which needs steps even when the error is their lack.
        modelpad_value::run::renew();
        let text = if error.is_a(&SYSTEM_EXIT) {
            match error.value().attr("code").unwrap_or_default() {
                Value::None => return 0,
                code if code.is_int() => return code.as_i64().unwrap_or(-1) as u8,
                message => format!("{}\n", message.str().unwrap_or_default()),
            }
        } else {
            report::format_exception(error)
        };
        // With standard error closed there is nowhere left to say anything.
        let _ = runtime::current()
            .options
            .output
            .write(Stream::Stderr, &text);
        1
    }

    fn describe_main(&self, program: &Program) {
        if !self.globals.has_name("__file__") {
            self.globals.set_name("__doc__", program.doc.clone());
            self.globals.set_name("__file__", program.source().name());
            self.globals.set_name("__cached__", Value::None);
        }
    }
}

impl Drop for Interpreter {
    fn drop(&mut self) {
        runtime::install(None);
        vm::reset();
    }
}
