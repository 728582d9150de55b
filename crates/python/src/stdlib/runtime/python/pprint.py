"""Pretty printing: a value stays on one line if it fits, and else takes a line for each item."""

import re
import sys
from collections import (
    ChainMap,
    Counter,
    OrderedDict,
    UserDict,
    UserList,
    defaultdict,
    deque,
)
from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from functools import cmp_to_key
from types import MappingProxyType, SimpleNamespace
from typing import Any

__all__ = [
    "PrettyPrinter",
    "isreadable",
    "isrecursive",
    "pformat",
    "pp",
    "pprint",
    "saferepr",
]


def _compare(left: Any, right: Any) -> int:
    """Order any two values: by their types where they have no order of their own."""
    try:
        less = left < right
    except TypeError:
        less = str(type(left)) < str(type(right))
    return -1 if less else 0


_in_any_order = cmp_to_key(_compare)


def _prints_as(value: object, cls: type) -> bool:
    return isinstance(value, cls) and type(value).__repr__ is cls.__repr__


def _has_generated_repr(value: Any) -> bool:
    if isinstance(value, type) or not is_dataclass(value):
        return False
    cls: Any = type(value)
    method, options = cls.__repr__, cls.__dataclass_params__
    code = getattr(method, "__code__", None)
    written_in_script = code is not None and not hasattr(method, "__wrapped__")
    return bool(options.repr) and not written_in_script


def _pack[Text: (str, bytes)](pieces: list[Text], room: int, last_room: int) -> list[Text]:
    """Join neighbouring pieces for as long as their repr fits."""
    packed = pieces[:1]
    for index, piece in enumerate(pieces[1:], 2):
        joined = packed[-1] + piece
        if len(repr(joined)) > (last_room if index == len(pieces) else room):
            packed.append(piece)
        else:
            packed[-1] = joined
    return packed


class _Layout:
    """One call's work. `column` is where a value starts and `tail` is the width that follows it."""

    def __init__(self, printer: "PrettyPrinter") -> None:
        self.printer = printer
        self.open: list[int] = []
        self.recursive = False
        self.readable = True

    def entries(self, mapping: Any) -> list[tuple[Any, Any]]:
        items = list(mapping.items())
        if self.printer._sort_dicts:
            items.sort(key=lambda item: _in_any_order(item[0]))
        return items

    def flat(self, value: Any) -> str:
        if _prints_as(value, int) and self.printer._underscore_numbers:
            return f"{value:_d}"
        brackets = {dict: "{}", list: "[]", tuple: "()"}
        pair = next((pair for cls, pair in brackets.items() if _prints_as(value, cls)), None)
        if pair is None or not value:
            text = repr(value)
            self.readable = self.readable and text[:1] not in ("", "<")
            return text
        comma = "," if pair == "()" and len(value) == 1 else ""
        if self.printer._depth and len(self.open) >= self.printer._depth:
            self.readable = False
            return f"{pair[0]}...{comma}{pair[1]}"
        if id(value) in self.open:
            return self.cycle(value)
        self.open.append(id(value))
        if pair == "{}":
            parts = [f"{self.flat(key)}: {self.flat(item)}" for key, item in self.entries(value)]
        else:
            parts = [self.flat(item) for item in value]
        self.open.pop()
        return f"{pair[0]}{', '.join(parts)}{comma}{pair[1]}"

    def cycle(self, value: Any) -> str:
        self.recursive, self.readable = True, False
        return f"<Recursion on {type(value).__name__} with id={id(value)}>"

    def fitted(self, value: Any, column: int, tail: int) -> str:
        if id(value) in self.open:
            return self.cycle(value)
        text = self.flat(value)
        if len(text) <= self.printer._width - column - tail:
            return text
        self.open.append(id(value))
        text = self.broken(value, column, tail) or text
        self.open.pop()
        return text

    def broken(self, value: Any, column: int, tail: int) -> str | None:
        name = type(value).__name__
        inner = column + len(name) + 1
        if _prints_as(value, str):
            return self.string(value, column, tail)
        if _prints_as(value, bytes):
            return self.byte_string(value, column, tail, self.parenthesis_width())
        if _prints_as(value, bytearray):
            literals = self.byte_string(bytes(value), inner, tail + 1, 0)
            return literals and f"bytearray({literals})"
        if _prints_as(value, dict):
            return self.mapping(self.entries(value), column, tail)
        if _prints_as(value, list):
            return self.items("[", value, "]", column, tail)
        if _prints_as(value, tuple):
            return self.items("(", value, ",)" if len(value) == 1 else ")", column, tail)
        if _prints_as(value, SimpleNamespace):
            name = "namespace" if type(value) is SimpleNamespace else name
            return self.attributes(name, list(vars(value).items()), column, tail)
        if _has_generated_repr(value):
            shown = [(each.name, getattr(value, each.name)) for each in fields(value) if each.repr]
            return self.attributes(name, shown, column, tail)
        if _prints_as(value, UserDict) or _prints_as(value, UserList):
            return self.fitted(value.data, column, tail)
        if _prints_as(value, MappingProxyType):
            return f"mappingproxy({self.fitted(value.copy(), inner, tail + 1)})"
        return self.collection(value, name, inner, tail + 1)

    def collection(self, value: Any, name: str, column: int, tail: int) -> str | None:
        """Break a container that prints as a call; `column` is just inside the parenthesis."""
        below = ",\n" + " " * column
        if (_prints_as(value, set) or _prints_as(value, frozenset)) and value:
            members = sorted(value, key=_in_any_order)
            if type(value) is set:
                return self.items("{", members, "}", column - len("set("), tail - 1)
            inside = self.items("{", members, "}", column, tail)
        elif _prints_as(value, OrderedDict) and value:
            inside = self.fitted(list(value.items()), column, tail)
        elif _prints_as(value, defaultdict) and value:
            entries = self.mapping(self.entries(value), column, tail)
            inside = self.flat(value.default_factory) + below + entries
        elif _prints_as(value, Counter) and value:
            inside = self.mapping(value.most_common(), column, tail)
        elif _prints_as(value, ChainMap):
            inside = below.join(self.each(value.maps, column, tail, self.fitted))
        elif _prints_as(value, deque) and value:
            if value.maxlen is None:
                inside = self.items("[", value, "]", column, tail)
            else:
                inside = f"{self.items('[', value, ']', column, 1)}{below}maxlen={value.maxlen}"
        else:
            return None
        return f"{name}({inside})"

    def each(
        self,
        values: Iterable[Any],
        column: int,
        tail: int,
        show: Callable[[Any, int, int], str],
    ) -> list[str]:
        """Show values that are each followed by a comma, the last by `tail`."""
        values = list(values)
        last = len(values) - 1
        return [show(v, column, tail if at == last else 1) for at, v in enumerate(values)]

    def items(self, start: str, values: Iterable[Any], end: str, column: int, tail: int) -> str:
        step = self.printer._indent_per_level
        column, tail = column + step, tail + len(end)
        if self.printer._compact:
            lines = self.filled(list(values), column, tail)
        else:
            lines = self.each(values, column, tail, self.fitted)
        return start.ljust(step) + (",\n" + " " * column).join(lines) + end

    def filled(self, values: list[Any], column: int, tail: int) -> list[str]:
        lines: list[str] = []
        line_is_open = False
        for index, value in enumerate(values, 1):
            follows = tail if index == len(values) else 0
            room = self.printer._width - column - follows - 1
            text = self.flat(value)
            if line_is_open and len(lines[-1]) + 2 + len(text) <= room:
                lines[-1] += ", " + text
            else:
                line_is_open = len(text) <= room
                lines.append(text if line_is_open else self.fitted(value, column, follows or 1))
        return lines

    def mapping(self, entries: list[tuple[Any, Any]], column: int, tail: int) -> str:
        def show(entry: tuple[Any, Any], column: int, tail: int) -> str:
            key = self.flat(entry[0]) + ": "
            return key + self.fitted(entry[1], column + len(key), tail)

        step = self.printer._indent_per_level
        lines = self.each(entries, column + step, tail + 1, show)
        return "{".ljust(step) + (",\n" + " " * (column + step)).join(lines) + "}"

    def attributes(self, name: str, entries: list[tuple[str, Any]], column: int, tail: int) -> str:
        def show(entry: tuple[str, Any], column: int, tail: int) -> str:
            key, value = entry[0] + "=", entry[1]
            cyclic = id(value) in self.open
            return key + ("..." if cyclic else self.fitted(value, column + len(key), tail))

        column += len(name) + 1
        lines = self.each(entries, column, tail, show)
        return name + "(" + (",\n" + " " * column).join(lines) + ")"

    def string(self, text: str, column: int, tail: int) -> str | None:
        margin = self.parenthesis_width()
        room = self.printer._width - column - margin
        lines = text.splitlines(keepends=True)
        pieces: list[str] = []
        for index, line in enumerate(lines, 1):
            last_room = room - tail - margin if index == len(lines) else room
            if len(repr(line)) <= last_room:
                pieces.append(line)
            else:
                pieces += _pack(re.findall(r"\S+\s*|\s+", line), room, last_room)
        return self.literals(pieces, column, margin) if len(pieces) > 1 else None

    def byte_string(self, data: bytes, column: int, tail: int, margin: int) -> str | None:
        room = self.printer._width - column - margin
        words = [data[at : at + 4] for at in range(0, len(data), 4)]
        last_room = room - tail - margin if len(data) % 4 else room
        return (
            self.literals(_pack(words, room, last_room), column, margin) if len(words) > 1 else None
        )

    def parenthesis_width(self) -> int:
        """Literals that stand alone need parentheses to run over several lines."""
        return int(len(self.open) == 1)

    def literals(self, pieces: list[Any], column: int, margin: int) -> str:
        return (
            "(" * margin + ("\n" + " " * (column + margin)).join(map(repr, pieces)) + ")" * margin
        )


class PrettyPrinter:
    def __init__(
        self,
        indent: int = 1,
        width: int = 80,
        depth: int | None = None,
        stream: Any = None,
        *,
        compact: bool = False,
        sort_dicts: bool = True,
        underscore_numbers: bool = False,
    ) -> None:
        if indent < 0:
            raise ValueError("indent must be >= 0")
        if depth is not None and depth <= 0:
            raise ValueError("depth must be > 0")
        if not width:
            raise ValueError("width must be != 0")
        self._indent_per_level = indent
        self._width = width
        self._depth = depth
        self._stream = sys.stdout if stream is None else stream
        self._compact = compact
        self._sort_dicts = sort_dicts
        self._underscore_numbers = underscore_numbers

    def pformat(self, object: Any) -> str:
        return _Layout(self).fitted(object, 0, 0)

    def pprint(self, object: Any) -> None:
        self._stream.write(self.pformat(object) + "\n")

    def isreadable(self, object: Any) -> bool:
        return self._inspect(object).readable

    def isrecursive(self, object: Any) -> bool:
        return self._inspect(object).recursive

    def _inspect(self, object: Any) -> _Layout:
        layout = _Layout(self)
        layout.flat(object)
        return layout


def pformat(object: Any, indent: int = 1, width: int = 80, depth: Any = None, **style: bool) -> str:
    return PrettyPrinter(indent, width, depth, **style).pformat(object)


def pprint(
    object: Any,
    stream: Any = None,
    indent: int = 1,
    width: int = 80,
    depth: int | None = None,
    **style: bool,
) -> None:
    PrettyPrinter(indent, width, depth, stream, **style).pprint(object)


def pp(object: Any, *args: Any, sort_dicts: bool = False, **kwargs: Any) -> None:
    pprint(object, *args, sort_dicts=sort_dicts, **kwargs)


def saferepr(object: Any) -> str:
    return _Layout(PrettyPrinter()).flat(object)


def isreadable(object: Any) -> bool:
    return PrettyPrinter().isreadable(object)


def isrecursive(object: Any) -> bool:
    return PrettyPrinter().isrecursive(object)
