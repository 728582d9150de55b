//! `include_dir!` cannot tell Cargo what it reads, so this does.

fn main() {
    println!("cargo::rerun-if-changed=../../sessions/lessons");
}
