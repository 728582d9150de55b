//! What a script can and cannot reach outside its run.

use std::fs;
use std::path::Path;

use super::{assert_ends_with, outcome, outcome_with, tight};
use crate::Options;

fn write(root: &Path, files: &[(&str, &str)]) {
    for (name, text) in files {
        let path = root.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
}

fn outcome_in(folder: &Path, script: &str) -> String {
    let folder = Some(folder.to_path_buf());
    outcome_with(Options { folder, ..tight() }, script)
}

#[test]
fn modules_and_packages_in_the_folder_can_be_imported() {
    let folder = tempfile::tempdir().unwrap();
    write(
        folder.path(),
        &[
            (
                "single.py",
                "\u{feff}print('loading')\n__all__ = ['a']\na, b = 1, 2\n",
            ),
            ("shop/__init__.py", "from .ovens import Oven\n"),
            ("shop/ovens.py", "from . import parts\nclass Oven: pass\n"),
            ("shop/parts/door.py", "from ..ovens import Oven\n"),
            ("broken.py", "1 / 0\n"),
        ],
    );
    let run = |script| outcome_in(folder.path(), script);
    assert_eq!(
        run("from single import *\nimport single as s\nprint(a, s.b, 'b' in dir())"),
        "loading\n1 2 False\n"
    );
    assert_eq!(
        run("import shop.parts.door\nprint(shop.Oven, shop.parts.door.__package__)"),
        "<class 'shop.ovens.Oven'> shop.parts\n"
    );
    assert_eq!(
        run(
            "import sys\ntry: import broken\nexcept ArithmeticError: print('broken' in sys.modules)"
        ),
        "False\n"
    );
    assert!(
        run("from single import c").contains("ImportError: cannot import name 'c' from 'single'")
    );
}

#[test]
fn nothing_outside_the_folder_can_be_imported() {
    let root = tempfile::tempdir().unwrap();
    write(
        root.path(),
        &[
            ("outside.py", "print('read')"),
            ("project/notes.txt", "print('read')"),
        ],
    );
    let folder = root.path().join("project");
    #[cfg(unix)]
    for (target, link) in [
        ("../outside.py", "linked.py"),
        ("..", "parent"),
        ("notes.txt", "notes.py"),
    ] {
        std::os::unix::fs::symlink(target, folder.join(link)).unwrap();
    }
    let outside = root.path().join("outside");
    for script in [
        "import linked",
        "import parent.outside",
        "import notes",
        "import sys\nsys.path.append('..')\nimport outside",
        "__import__('../outside')",
        &format!("__import__({outside:?})"),
        "__package__ = 'x'\nfrom .. import outside",
    ] {
        let outcome = outcome_in(&folder, script);
        assert!(
            outcome.starts_with("ModuleNotFoundError") || outcome.starts_with("ImportError"),
            "{script}: {outcome}"
        );
    }
}

#[test]
fn the_system_is_refused_by_name() {
    for (script, feature) in [
        ("open('notes.txt')", "opening files"),
        ("input()", "reading from the keyboard"),
        ("import socket", "the `socket` module"),
        ("import subprocess", "the `subprocess` module"),
        ("import os\nos.listdir", "`os.listdir`"),
        ("from os.path import exists", "`os.path.exists`"),
        ("import io\nio.open", "`io.open`"),
        (
            "import logging\nlogging.FileHandler",
            "`logging.FileHandler`",
        ),
        ("import threading\nthreading.Thread", "`threading.Thread`"),
        (
            "async def f():\n    async with f(): pass\nf().send(None)",
            "`async with`",
        ),
        ("class A:\n    def __del__(self): pass", "`__del__` methods"),
        ("'\\ud800'", "lone surrogates"),
    ] {
        let guarded = format!("try: exec({script:?})\nexcept Exception: pass");
        assert_ends_with(&guarded, &format!("modelpad does not support {feature}"));
    }
}

#[test]
fn the_environment_is_empty() {
    assert!(std::env::vars_os().next().is_some());
    assert_eq!(outcome("import os\nprint(dict(os.environ))"), "{}\n");
}
