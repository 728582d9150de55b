//! Runs a Python script that does not import Pydantic: `cargo run --example python -- FILE`.

fn main() -> std::process::ExitCode {
    modelpad_python::run_from_arguments(|_| None)
}
