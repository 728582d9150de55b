"""Searching sorted lists."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any


def _first_where(holds: Callable[[Any], bool], items: Any, lo: int, hi: Any, key: Any) -> int:
    if lo < 0:
        raise ValueError("lo must be non-negative")
    hi = len(items) if hi is None else hi
    while lo < hi:
        middle = (lo + hi) // 2
        item = items[middle] if key is None else key(items[middle])
        lo, hi = (lo, middle) if holds(item) else (middle + 1, hi)
    return lo


def bisect_left(a: Any, x: Any, lo: int = 0, hi: int | None = None, *, key: Any = None) -> int:
    return _first_where(lambda item: not item < x, a, lo, hi, key)


def bisect_right(a: Any, x: Any, lo: int = 0, hi: int | None = None, *, key: Any = None) -> int:
    return _first_where(lambda item: x < item, a, lo, hi, key)


def insort_left(a: Any, x: Any, lo: int = 0, hi: int | None = None, *, key: Any = None) -> None:
    a.insert(bisect_left(a, x if key is None else key(x), lo, hi, key=key), x)


def insort_right(a: Any, x: Any, lo: int = 0, hi: int | None = None, *, key: Any = None) -> None:
    a.insert(bisect_right(a, x if key is None else key(x), lo, hi, key=key), x)


bisect, insort = bisect_right, insort_right
