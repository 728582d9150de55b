//! What a run may ask of the program around it.

use std::hash::{BuildHasher, RandomState};
use std::time::SystemTime;

use crate::{Result, Str, Value, unsupported};

/// One of a script's two output streams.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Standard output.
    Stdout,
    /// Standard error.
    Stderr,
}

/// The only door from values to the world. The interpreter implements it; the defaults serve a
/// Rust program that uses the engine alone.
pub trait Host {
    /// Imports a module by its dotted name and returns it.
    fn import(&self, module: &str) -> Result<Value> {
        Err(unsupported(format!(
            "importing `{module}` without an interpreter"
        )))
    }

    /// Writes text to one of the script's streams.
    fn write(&self, stream: Stream, text: &str) -> Result<()> {
        match stream {
            Stream::Stdout => print!("{text}"),
            Stream::Stderr => eprint!("{text}"),
        }
        Ok(())
    }

    /// Issues `warning`, an instance of `Warning`. Level 1 is the innermost Python frame.
    fn warn(&self, warning: Value, _stack_level: usize) -> Result<()> {
        let text = format!("{}: {}\n", warning.type_name(), warning.str()?);
        self.write(Stream::Stderr, &text)
    }

    /// `__name__` in the innermost Python frame: the `__module__` of a class made now.
    fn module_name(&self) -> Option<Str> {
        None
    }

    /// The run's clock.
    fn now(&self) -> SystemTime {
        SystemTime::now()
    }

    /// The run's source of randomness.
    fn fill_random(&self, bytes: &mut [u8]) {
        for chunk in bytes.chunks_mut(8) {
            let random = RandomState::new().hash_one(()).to_le_bytes();
            chunk.copy_from_slice(&random[..chunk.len()]);
        }
    }
}

pub(super) struct Standalone;

impl Host for Standalone {}
