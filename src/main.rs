//! A terminal playground for Pydantic models.

mod cli;
mod repl;
mod settings_file;
mod theme;
mod tui;

use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    cli::main()
}
