//! Links the program so that it starts quickly on Linux. A short script takes less time to run
//! than the kernel takes to load the program's pages.

use std::path::Path;
use std::{env, fs};

/// The starts of the symbols of the functions that typical runs use, from `scripts/hot_functions.py`.
const HOT_FUNCTIONS: &str = "scripts/hot_functions.txt";

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-changed={HOT_FUNCTIONS}");
    let variable = |name| env::var(name).unwrap_or_default();
    let is_static = variable("CARGO_CFG_TARGET_FEATURE").contains("crt-static");
    if !variable("TARGET").ends_with("linux-gnu") || is_static {
        return;
    }

    // The tables of built-in classes hold some 50,000 pointers, which would be relocated at every
    // start. The workspace has no `unsafe` for a random address to guard.
    link_with("-no-pie");

    // Only the default linkers are known to take the script; mold and gold do not.
    let has_own_linker = !variable("RUSTC_LINKER").is_empty()
        || variable("CARGO_ENCODED_RUSTFLAGS").contains("link");
    if variable("PROFILE") == "release" && !has_own_linker {
        let script = Path::new(&variable("OUT_DIR")).join("hot.ld");
        fs::write(&script, linker_script()).expect("the build folder is writable");
        link_with(&format!("-T{}", script.display()));
    }
}

/// The benchmark does its warm runs in its own process, so it is linked as the program is.
fn link_with(argument: &str) {
    println!("cargo::rustc-link-arg-bins={argument}");
    println!("cargo::rustc-link-arg-benches={argument}");
}

/// Puts the hot functions side by side, on far fewer pages. A name that is out of date matches
/// nothing, and does no harm.
fn linker_script() -> String {
    let names = fs::read_to_string(HOT_FUNCTIONS).expect("the list is part of the package");
    let sections: String = names
        .lines()
        .flat_map(|name| ["*(.text.", name, "*)\n"])
        .collect();
    format!("SECTIONS {{ .text.hot : {{\n{sections}}} }} INSERT BEFORE .text;\n")
}
