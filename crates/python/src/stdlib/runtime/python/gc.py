"""The collector's switches. Cycles are freed when the run ends, and not before."""

import sys

from _interpreter import refuse_others, unsupported

__getattr__ = refuse_others(__name__)

_enabled = True


def collect(generation: int = 2) -> int:
    if getattr(sys.modules.get("weakref"), "_in_use", False):
        raise unsupported("clearing weak references with `gc.collect`")
    return 0


def enable() -> None:
    global _enabled
    _enabled = True


def disable() -> None:
    global _enabled
    _enabled = False


def isenabled() -> bool:
    return _enabled
