//! The interpreter as a Rust program uses it.

use std::rc::Rc;
use std::time::{Duration, SystemTime};

use modelpad_value::{BigInt, Value};

use super::{outcome, outcome_with, tight};
use crate::{
    Interpreter, Options, Program, StatementKind, class_statement, stdlib_modules,
    traceback_entries,
};

#[test]
fn statements_run_one_at_a_time_and_survive_errors() {
    let text = "def half(n):\n    return 1 / n\nhalf(0)\nhalf(2)\n";
    let program = Program::compile("script.py", text).unwrap();
    let interpreter = Interpreter::new(tight());
    let [define, fail, succeed] = program.statements() else {
        panic!("there are three statements");
    };
    assert_eq!(define.kind, StatementKind::Function);
    assert!(
        interpreter
            .run_statement(&program, define)
            .unwrap()
            .is_none()
    );

    let error = interpreter.run_statement(&program, fail).unwrap_err();
    let entries = traceback_entries(&error);
    let places: Vec<_> = entries.iter().map(|entry| entry.location.text()).collect();
    assert_eq!(places, ["half(0)", "1 / n"]);

    let value = interpreter.run_statement(&program, succeed).unwrap();
    assert_eq!(value.as_float(), Some(0.5));
}

#[test]
fn a_program_runs_again_from_nothing() {
    let text = "import contextlib\nseen = globals().get('seen', []) + [(1, 'a'), {1, 2, 3}]";
    let program = Program::compile("script.py", text).unwrap();
    for _ in 0..2 {
        let interpreter = Interpreter::new(tight());
        interpreter.run(&program).unwrap();
        let seen = interpreter.globals().get_name("seen").unwrap();
        assert_eq!(seen.repr().unwrap(), "[(1, 'a'), {1, 2, 3}]");
    }
}

#[test]
fn a_class_knows_its_statement() {
    let text = "x = 1\n@(lambda c: c)\nclass Oven:\n    degrees: int\n    'How hot.'\n";
    let interpreter = Interpreter::new(tight());
    interpreter
        .run(&Program::compile("script.py", text).unwrap())
        .unwrap();
    let class = interpreter.globals().get_name("Oven").unwrap();
    let statement = class_statement(class.as_class().unwrap()).unwrap();
    assert_eq!(statement.location().line(), 2);
    assert_eq!(
        statement.attribute_docs(),
        [("degrees".into(), "How hot.".into())]
    );
}

#[test]
fn a_seed_and_a_clock_make_runs_repeat() {
    let run = |seed| {
        let options = Options {
            seed: Some(seed),
            clock: Some(SystemTime::UNIX_EPOCH + Duration::from_secs(86_400)),
            ..tight()
        };
        outcome_with(
            options,
            "import time, uuid\nprint(int(time.time()), uuid.uuid4())",
        )
    };
    assert!(run(1).starts_with("86400 "));
    assert_eq!(run(1), run(1));
    assert_ne!(run(1), run(2));
}

#[test]
fn every_kind_of_cycle_is_freed_with_its_run() {
    let cycles = [
        "def f():\n    def g(): return g, held\n    held = witness\n    return g\nf()",
        "def f(held):\n    import sys\n    frame = sys._getframe()\nf(witness)",
        "def f(held):\n    try: 1 / 0\n    except Exception as e: kept = e\nf(witness)",
        "def g(held):\n    me = yield\n    yield\nx = g(witness)\nnext(x)\nx.send(x)",
        "def f(): pass\nf.__defaults__ = (f, witness)",
        "class A:\n    held = witness\n    def m(self): return super()",
        "import collections\nd = collections.deque([witness])\nd.append(d)",
        "import functools\nf = functools.cache(lambda _: f)\nf(witness)",
    ];
    for script in cycles {
        let witness = Rc::new(BigInt::from(u64::MAX));
        let interpreter = Interpreter::new(tight());
        interpreter
            .globals()
            .set_name("witness", Value::BigInt(witness.clone()));
        interpreter
            .run(&Program::compile("script.py", script).unwrap())
            .unwrap();
        drop(interpreter);
        assert_eq!(Rc::strong_count(&witness), 1, "{script}");
    }
}

#[test]
fn every_standard_module_loads_with_all_its_names() {
    for module in stdlib_modules() {
        let script = format!(
            "import importlib\nvars(importlib.import_module('{}'))",
            module.name
        );
        assert_eq!(outcome(&script), "", "{}", module.name);
    }
}

#[test]
fn line_endings_do_not_reach_strings() {
    assert_eq!(outcome("x = '''a\r\nb'''\r\nprint(repr(x))\r"), "'a\\nb'\n");
}
