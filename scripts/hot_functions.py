#!/usr/bin/env python3
"""Writes hot_functions.txt, from which build.rs has the linker put hot code on the same pages.

Run it after `cargo build --release`, and build again. It needs valgrind and nm.
"""

import re
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROGRAM = ROOT / "target/release/modelpad"
SCRIPTS = ROOT / "tests/conformance"


def workloads() -> list[list[str | Path]]:
    """The commands to learn from, the most typical first."""
    core = sorted((SCRIPTS / "core").glob("*.py"))
    common = ["assignment", "validators", "models", "output"]
    others = [script for name in common for script in sorted((SCRIPTS / name).glob("*.py"))]
    runs: list[list[str | Path]] = [["run", script] for script in core]
    return [*runs, ["replay", *core, ROOT / "sessions"], ["replay", *others]]


def functions_run_by(arguments: list[str | Path]) -> list[str]:
    with tempfile.NamedTemporaryFile("r") as profile:
        valgrind = ["valgrind", "--tool=callgrind", "--demangle=no"]
        output = f"--callgrind-out-file={profile.name}"
        subprocess.run([*valgrind, output, PROGRAM, *arguments], capture_output=True, check=True)
        return re.findall(r"^c?fn=\(\d+\) ([^'\n]+)", profile.read(), re.MULTILINE)


def function_sizes() -> dict[str, int]:
    table = subprocess.check_output(["nm", "--print-size", PROGRAM], text=True)
    found = re.findall(r"^\w+ (\w+) [tT] (\S+)$", table, re.MULTILINE)
    return {symbol: int(size, 16) for size, symbol in found}


def instance(symbol: str) -> str:
    """A symbol without the suffix that changes with every edit."""
    return symbol.split(".llvm.")[0]


def family(symbol: str) -> str:
    """What all the instances of a generic function start with, under any compiler version."""
    return re.sub(r"(?<=17h)[0-9a-f]{16}E$", "", instance(symbol))


def main() -> None:
    sizes = function_sizes()
    used = [symbol for arguments in workloads() for symbol in functions_run_by(arguments)]
    hot = [symbol for symbol in dict.fromkeys(used) if symbol in sizes]
    # The bytes of each family that ran, less those that did not.
    balance: Counter[str] = Counter()
    for symbol, size in sizes.items():
        balance[family(symbol)] -= size
    for symbol in hot:
        balance[family(symbol)] += 2 * sizes[symbol]
    names = [family(it) if balance[family(it)] >= 0 else instance(it) for it in hot]
    # These catch the instances whose hashes have changed, as they do with a new dependency.
    fallbacks = sorted(map(family, hot), key=lambda name: -balance[name])
    lines = dict.fromkeys(names + fallbacks)
    Path(__file__).with_suffix(".txt").write_text("".join(f"{line}\n" for line in lines))


main()
