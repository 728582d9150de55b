//! The whole of a minimal `python` command, for the crates' examples.

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs, thread};

use crate::{Interpreter, ModuleLookup, Options, Program, STACK_SIZE};

/// Runs the script that the last command-line argument names, with `modules` importable.
pub fn run_from_arguments(modules: ModuleLookup) -> ExitCode {
    let Some(path) = env::args().skip(1).last() else {
        eprintln!("usage: give the path of a Python script");
        return ExitCode::from(2);
    };
    let runner = thread::Builder::new().stack_size(STACK_SIZE);
    match runner
        .spawn(move || run_file(&path, modules))
        .map(thread::JoinHandle::join)
    {
        Ok(Ok(status)) => ExitCode::from(status),
        _ => ExitCode::FAILURE,
    }
}

fn run_file(path: &str, modules: ModuleLookup) -> u8 {
    let text = match fs::read_to_string(path) {
        Ok(text) => text,
        Err(error) => {
            eprintln!("cannot read {path}: {error}");
            return 2;
        }
    };
    let interpreter = Interpreter::new(Options {
        modules,
        folder: Path::new(path).parent().map(Path::to_path_buf),
        ..Options::default()
    });
    match Program::compile(path, &text) {
        Ok(program) => interpreter.run_as_script(&program),
        Err(error) => interpreter.report(&error.into()),
    }
}
