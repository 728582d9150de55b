//! What the REPL and the playground share: the `:` commands, completion and reading an entry.

mod answer;
mod complete;
mod entry;
mod prelude;
mod suggest;
mod table;

pub use answer::{answer, choose_model, help};
pub use complete::{Candidate, Completions, complete};
pub use entry::{Completeness, completeness, next_indent};
pub use prelude::with_imports;
pub use suggest::nearest;
pub use table::{Argument, COMMANDS, Command, CommandError, Entry};
