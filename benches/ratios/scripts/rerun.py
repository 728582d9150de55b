"""Prints the median seconds that real Pydantic takes to run a script again in a warm process."""

import contextlib
import io
import statistics
import sys
import types
from pathlib import Path
from time import perf_counter

RUNS = 200


def run_once(source: str) -> float:
    started = perf_counter()
    module = sys.modules["rerun"] = types.ModuleType("rerun")
    with contextlib.redirect_stdout(io.StringIO()):
        exec(compile(source, "script.py", "exec"), module.__dict__)
    return perf_counter() - started


script = Path(sys.argv[1]).read_text(encoding="utf-8")
print(statistics.median(run_once(script) for _ in range(RUNS)))
