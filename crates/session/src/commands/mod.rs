//! The `:` commands that the REPL and the playground share, and completion.

mod suggest;
mod table;

pub(crate) use suggest::nearest;
pub use table::{Argument, COMMANDS, Command, CommandError, Entry};

/// What could stand at the cursor.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Completions {
    /// The byte where the word being completed starts; a candidate replaces from here to the cursor.
    pub start: usize,
    /// The candidates, best first.
    pub candidates: Vec<Candidate>,
}

/// One way to complete a word.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Candidate {
    /// The text to insert.
    pub text: String,
    /// A few words on what it is; may be empty.
    pub detail: String,
}
