"""Lists kept as binary heaps. Items move as they do in CPython, so the lists look the same."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any


def _rise(heap: list[Any], at: int, top: int = 0) -> None:
    while at > top and heap[at] < heap[parent := (at - 1) // 2]:
        heap[at], heap[parent], at = heap[parent], heap[at], parent


def _settle(heap: list[Any], top: int) -> None:
    """Drop the item at `top` to a leaf past the smaller children, then let it rise again."""
    at = top
    while (child := 2 * at + 1) < len(heap):
        child += child + 1 < len(heap) and not heap[child] < heap[child + 1]
        heap[at], heap[child], at = heap[child], heap[at], child
    _rise(heap, at, top)


def heapify(heap: list[Any]) -> None:
    for top in range(len(heap) // 2 - 1, -1, -1):
        _settle(heap, top)


def heappush(heap: list[Any], item: Any) -> None:
    heap.append(item)
    _rise(heap, len(heap) - 1)


def heapreplace(heap: list[Any], item: Any) -> Any:
    if not heap:
        raise IndexError("index out of range")
    smallest, heap[0] = heap[0], item
    _settle(heap, 0)
    return smallest


def heappop(heap: list[Any]) -> Any:
    return heap.pop() if len(heap) == 1 else heapreplace(heap, heap and heap.pop())


def heappushpop(heap: list[Any], item: Any) -> Any:
    return heapreplace(heap, item) if heap and heap[0] < item else item


def nsmallest(n: int, iterable: Iterable[Any], key: Any = None) -> list[Any]:
    return sorted(iterable, key=key)[: max(n, 0)]


def nlargest(n: int, iterable: Iterable[Any], key: Any = None) -> list[Any]:
    return sorted(iterable, key=key, reverse=True)[: max(n, 0)]


def merge(*iterables: Iterable[Any], key: Any = None, reverse: bool = False) -> Iterator[Any]:
    heads = {source: item for source in map(iter, iterables) for item in _first(source)}
    pick = max if reverse else min
    while heads:
        source = pick(heads, key=lambda source: key(heads[source]) if key else heads[source])
        yield heads[source]
        if following := _first(source):
            heads[source] = following[0]
        else:
            del heads[source]


def _first(source: Iterator[Any]) -> list[Any]:
    return [item for _, item in zip(range(1), source, strict=False)]
