//! Every script under `tests/conformance` prints what real Pydantic printed for it.

use std::path::Path;
use std::process::Command;
use std::{fs, thread};

use modelpad_session::store::python_files;

use crate::sandbox::{PROGRAM, in_repository};

/// How the script's run differs from its `.out` file, if it does.
fn difference(script: &Path) -> Option<String> {
    let expected = fs::read_to_string(script.with_extension("out")).unwrap();
    let relative = script.strip_prefix(in_repository("")).unwrap();
    let version = if relative.iter().any(|part| part == "v1") {
        "1"
    } else {
        "2"
    };
    let output = Command::new(PROGRAM)
        .args(["run", "--pydantic", version])
        .arg(script)
        .output()
        .unwrap();
    let actual = String::from_utf8_lossy(&output.stdout);
    if output.status.success() && actual == expected {
        return None;
    }
    let same = expected
        .lines()
        .zip(actual.lines())
        .take_while(|(a, b)| a == b)
        .count();
    let [wanted, got] =
        [&*expected, &actual].map(|text| text.lines().nth(same).unwrap_or("(the end)").to_owned());
    let stderr = String::from_utf8_lossy(&output.stderr);
    let last_words = stderr.lines().last().unwrap_or_default();
    Some(format!(
        "{}, output line {}\n  pydantic: {wanted}\n  modelpad: {got}\n  {last_words}\n",
        relative.display(),
        same + 1
    ))
}

#[test]
fn scripts_print_what_real_pydantic_prints() {
    let mut scripts = python_files(&in_repository("tests/conformance")).unwrap();
    // A file with no recorded output is a module that a script imports.
    scripts.retain(|script| script.with_extension("out").exists());
    assert!(
        scripts.len() > 200,
        "only {} scripts were found",
        scripts.len()
    );
    let share = scripts
        .len()
        .div_ceil(thread::available_parallelism().unwrap().get());
    let differences: String = thread::scope(|scope| {
        let run = |part| {
            scope.spawn(move || {
                <[_]>::iter(part)
                    .filter_map(|it: &std::path::PathBuf| difference(it))
                    .collect::<String>()
            })
        };
        let threads: Vec<_> = scripts.chunks(share).map(run).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap())
            .collect()
    });
    assert!(differences.is_empty(), "\n{differences}");
}
