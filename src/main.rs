//! A terminal playground for Pydantic models.

mod cli;
mod repl;
mod theme;
mod tui;

use std::process::ExitCode;

fn main() -> ExitCode {
    cli::main()
}
