//! A terminal playground for Pydantic models.

mod cli;
mod output;
mod repl;
mod settings_file;
mod theme;
mod tui;

use std::process::ExitCode;

/// A usage error or an unreadable file. If it ends a command, the exit status is 2.
type Error = Box<dyn std::error::Error>;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    cli::main()
}
