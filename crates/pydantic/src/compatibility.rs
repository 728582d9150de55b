//! Keeps the lists at the end of `docs/compatibility.md` in step with the code.

use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

use modelpad_python::stdlib_modules;
use modelpad_value::ModuleDef;

use crate::{ConfigOption, Version, all_modules, modules};

const MARKER: &str = "<!-- A test writes the rest of this page: run it with UPDATE_DOCS=1. -->\n";

/// Each name once, in order, as code.
fn listing(names: impl Iterator<Item = &'static str>) -> String {
    let sorted: BTreeSet<_> = names.collect();
    let quoted: Vec<_> = sorted.iter().map(|name| format!("`{name}`")).collect();
    quoted.join(" ")
}

fn refusals() -> String {
    let mut modules: Vec<&ModuleDef> = all_modules().chain(stdlib_modules()).collect();
    modules.sort_by_key(|module| module.name);
    let mut table = String::from("| Module | Names |\n|---|---|");
    for module in modules {
        let refused = module.all_exports().filter(|name| !name.is_supported());
        let names = listing(refused.map(|export| export.name));
        if !names.is_empty() {
            table += &format!("\n| `{}` | {names} |", module.name);
        }
    }
    table
}

fn sections() -> String {
    let options = [Version::V1, Version::V2].map(ConfigOption::all);
    let inert = options.into_iter().flatten().filter(|option| option.inert);
    let sections = [
        (
            "Config keys with no meaning here",
            listing(inert.map(|option| option.name)),
        ),
        (
            "Pydantic's modules",
            listing(all_modules().map(|module| module.name)),
        ),
        (
            "Standard modules",
            listing(stdlib_modules().map(|module| module.name)),
        ),
        ("Refused names", refusals()),
    ];
    sections
        .map(|(title, body)| format!("\n## {title}\n\n{body}\n"))
        .concat()
}

#[test]
fn every_listed_module_is_found() {
    for module in all_modules() {
        assert!(
            modules(Version::V2)(module.name).is_some(),
            "{}",
            module.name
        );
    }
}

#[test]
fn a_name_in_a_private_module_is_not_taken_for_a_module() {
    let find = modules(Version::V2);
    assert!(find("pydantic._internal._fields").is_some());
    assert!(find("pydantic._internal._utils.deep_update").is_none());
}

#[test]
fn the_manual_lists_what_is_supported() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/compatibility.md");
    let manual = fs::read_to_string(&path).unwrap();
    let (prose, listed) = manual.split_once(MARKER).unwrap();
    if env::var_os("UPDATE_DOCS").is_some() {
        return fs::write(path, [prose, MARKER, &sections()].concat()).unwrap();
    }
    assert_eq!(listed, sections(), "run the tests with UPDATE_DOCS=1");
}
