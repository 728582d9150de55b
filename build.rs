//! Links the program at a fixed address on Linux.
//!
//! Its tables of built-in classes hold some 50,000 pointers. Relocating them at every start took
//! longer than running a typical script, and the workspace has no `unsafe` for a random address to
//! guard.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let target = std::env::var("TARGET").unwrap_or_default();
    let features = std::env::var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    if target.ends_with("linux-gnu") && !features.contains("crt-static") {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
}
