//! Each limit ends a script with its own error.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use modelpad_value::run::Limits;

use super::{assert_ends_with, outcome_with};
use crate::Options;

#[test]
fn endless_work_stops_and_cannot_be_caught() {
    for script in [
        "while True: pass",
        "while True:\n    try:\n        while True: pass\n    except BaseException: pass",
        "def f():\n    try:\n        while True: pass\n    finally: return\nf()",
        "import contextlib\nwith contextlib.suppress(BaseException):\n    while True: pass",
        "def f():\n    try: f()\n    except RecursionError: f()\nf()",
        "[0 for _ in iter(int, 1) if 0]",
        "import itertools\nsum(itertools.count())",
        "import itertools as it\nnext(it.chain.from_iterable(it.repeat(())))",
        "import itertools as it\nlist(it.groupby(it.repeat(1)))",
        "import collections, itertools\ncollections.deque(itertools.count(), 0)",
    ] {
        assert_ends_with(script, "LimitExceeded: stopped at the limit of 50000 steps");
    }
}

#[test]
fn runaway_recursion_is_an_ordinary_error() {
    for script in [
        "def f(): f()\nf()",
        "import sys\nsys.setrecursionlimit(10**9)\ndef f(): f()\nf()",
        "def g(): yield from g()\nlist(g())",
        "code = 'exec(code)'\nexec(code)",
        "def f():\n    class A: f()\nf()",
        "class A:\n    def __getattr__(self, name): return self.other\nA().name",
        "def f():\n    try: f()\n    except RecursionError: eval('-' * 900 + '1'); 1 / 0\ntry: f()\nexcept ArithmeticError as e: raise e.__context__",
    ] {
        assert_ends_with(script, "RecursionError: maximum recursion depth exceeded");
    }
}

#[test]
fn huge_results_are_refused_before_they_are_built() {
    for script in [
        "print(*range(10**12))",
        "first, *rest = range(10**12)",
        "[*range(10**12)]",
        "import itertools\nitertools.product('ab', repeat=10**12)",
        "import itertools\nitertools.tee('ab', 10**12)",
    ] {
        assert_ends_with(script, "more than the memory limit");
    }
    assert_ends_with(
        "text = 'x'\nwhile True: text = f'{text}{text}'",
        "LimitExceeded",
    );
}

#[test]
fn results_far_larger_than_their_inputs_are_refused() {
    for script in [
        "repr([text] * 10**4)",
        "import json\njson.dumps([text] * 10**4)",
        "import re\nre.sub('x', text, text)",
        "import re\nre.compile(text * 100)",
        "import tomllib\ntomllib.loads(text * 100)",
        "import time\ntime.strftime('%c' * 10**6)",
        "text.translate({120: text})",
        "[text.upper() for _ in range(10**4)]",
    ] {
        assert_ends_with(&format!("text = 'x' * 10**5\n{script}"), "LimitExceeded");
    }
}

#[test]
fn output_is_limited() {
    let outcome = super::outcome("while True: print('x' * 99)");
    assert!(outcome.ends_with("stopped at the limit of 10000 bytes of output"));
    assert_eq!(outcome.matches('\n').count(), 100);
}

#[test]
fn a_run_can_be_cancelled() {
    let options = Options {
        limits: Limits::NONE,
        cancel: Arc::new(AtomicBool::new(true)),
        ..Options::default()
    };
    assert!(outcome_with(options, "while True: pass").contains("Cancelled"));
}

#[test]
fn deeply_nested_source_is_a_syntax_error() {
    assert_ends_with(&"(".repeat(100_000), "too many nested parentheses");
    assert_ends_with(&"f'{".repeat(5_000), "too many nested parentheses");
    for link in ["+1", ".b", "()", "[0]", "**1", " if 1 else 1"] {
        assert_ends_with(
            &format!("a{}", link.repeat(20_000)),
            "nested more than 1000 deep",
        );
    }
    for prefix in ["-", "not ", "lambda: "] {
        assert_ends_with(
            &format!("{}1", prefix.repeat(20_000)),
            "nested more than 1000 deep",
        );
    }
    let blocks: String = (0..200)
        .map(|depth| format!("{}if 1:\n", " ".repeat(depth)))
        .collect();
    assert_ends_with(&blocks, "too many levels of indentation");
    assert_ends_with(&format!("print(0{})", "+1".repeat(900)), "900\n");
}

#[test]
fn long_chains_are_freed_without_deep_recursion() {
    let links = [
        "def link(held): return lambda: held",
        "def link(held): yield",
        "def link(held):\n    try: 1 / 0\n    except Exception as e: return e.__traceback__",
        "import functools\ndef link(held):\n    new = functools.partial(held)\n    new.x = 1\n    return new",
    ];
    for link in links {
        let script =
            format!("{link}\nx = len\nfor _ in range(15_000): x = link(x)\ndel x\nprint('freed')");
        assert_eq!(outcome_with(Options::default(), &script), "freed\n");
    }
}
