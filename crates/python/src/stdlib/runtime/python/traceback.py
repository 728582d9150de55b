"""Exceptions and their tracebacks as text."""

from __future__ import annotations

import sys
from itertools import groupby
from typing import Any

import _interpreter

__getattr__ = _interpreter.refuse_others(__name__)

_SHOWN_REPEATS = 3


class FrameSummary:
    def __init__(self, filename: str, lineno: int, name: str, line: str, text: str) -> None:
        self.filename, self.lineno, self.name, self.line = filename, lineno, name, line
        self._text = text

    def __getitem__(self, index: int) -> Any:
        return (self.filename, self.lineno, self.name, self.line)[index]

    def __repr__(self) -> str:
        return f"<FrameSummary file {self.filename}, line {self.lineno} in {self.name}>"


def extract_tb(tb: Any, limit: int | None = None) -> list[FrameSummary]:
    frames = [FrameSummary(*frame) for frame in _interpreter.traceback_frames(tb) if frame[-1]]
    return frames[limit:] if limit and limit < 0 else frames[:limit]


def format_tb(tb: Any, limit: int | None = None) -> list[str]:
    texts = []
    for _, run in groupby(extract_tb(tb, limit), repr):
        frames = list(run)
        texts += [frame._text for frame in frames[:_SHOWN_REPEATS]]
        if more := len(frames[_SHOWN_REPEATS:]):
            texts.append(f"  [Previous line repeated {more} more time{'s' * (more > 1)}]\n")
    return texts


def print_tb(tb: Any, limit: int | None = None, file: Any = None) -> None:
    print(*format_tb(tb, limit), sep="", end="", file=file or sys.stderr)


def format_exception_only(exc: Any, /, value: Any = None) -> list[str]:
    error = exc if value is None else value
    if error is None:
        return ["NoneType: None\n"]
    text = _interpreter.format_exception_only(error)
    notes = [f"{line}\n" for note in getattr(error, "__notes__", ()) for line in note.split("\n")]
    return [text.removesuffix("".join(notes)), *notes]


def format_exception(
    exc: Any,
    /,
    value: Any = None,
    tb: Any = None,
    limit: int | None = None,
    chain: bool = True,
) -> list[str]:
    error = exc if value is None else value
    if error is None:
        return format_exception_only(None)
    frames = format_tb(error.__traceback__ if value is None else tb, limit)
    own = ["Traceback (most recent call last):\n"] * bool(frames) + frames
    own += format_exception_only(error)
    is_chained = error.__cause__ or (error.__context__ and not error.__suppress_context__)
    if not (chain and is_chained) and not isinstance(error, BaseExceptionGroup):
        return own
    if limit is not None:
        raise _interpreter.unsupported("`limit` for a chained or grouped exception")
    whole = _interpreter.format_exception(error)
    if not whole.endswith("".join(own)):
        return whole.splitlines(keepends=True)
    return [whole.removesuffix("".join(own)), *own]


def print_exception(
    exc: Any,
    /,
    value: Any = None,
    tb: Any = None,
    limit: int | None = None,
    file: Any = None,
    chain: bool = True,
) -> None:
    print(
        *format_exception(exc, value, tb, limit, chain),
        sep="",
        end="",
        file=file or sys.stderr,
    )


def format_exc(limit: int | None = None, chain: bool = True) -> str:
    return "".join(format_exception(sys.exception(), limit=limit, chain=chain))


def print_exc(limit: int | None = None, file: Any = None, chain: bool = True) -> None:
    print_exception(sys.exception(), limit=limit, file=file, chain=chain)
