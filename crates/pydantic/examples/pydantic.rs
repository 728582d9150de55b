//! Runs a script with Pydantic and without the front ends: `pydantic [--pydantic 1|2] FILE`.

use std::env;
use std::process::ExitCode;

use modelpad_pydantic::{Version, modules};

fn main() -> ExitCode {
    let major = env::args()
        .skip_while(|argument| argument != "--pydantic")
        .nth(1);
    let version = major.and_then(|major| Version::from_major(major.parse().ok()?));
    modelpad_python::run_from_arguments(modules(version.unwrap_or_default()))
}
