//! Measures modelpad beside real Pydantic in one run, and prints the tables of
//! `docs/performance.md`. `cargo bench -- NAME` runs only the parts whose name has `NAME` in it.

mod keystrokes;
mod measure;
mod scale;
mod versus;

use measure::Bench;

type Part = fn(&Bench) -> measure::Result<()>;

fn main() -> measure::Result<()> {
    let filter = std::env::args()
        .skip(1)
        .find(|it| !it.starts_with('-'))
        .unwrap_or_default();
    let parts: [(&str, Part); 3] = [
        ("versus", versus::run),
        ("keystrokes", keystrokes::run),
        ("scale", scale::run),
    ];
    let bench = Bench::new()?;
    for (_, run) in parts.iter().filter(|(name, _)| name.contains(&filter)) {
        run(&bench)?;
        println!();
    }
    Ok(())
}

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
