"""The `assert...` methods of `unittest.TestCase`."""

from __future__ import annotations

import operator
import re
import warnings
from collections.abc import Callable
from typing import Any, Literal, NoReturn, Self

from _interpreter import unsupported


def _relation(holds: Callable[[Any, Any], object], complaint: str) -> Callable[..., None]:
    def check(self: Assertions, first: Any, second: Any, msg: object = None) -> None:
        if not holds(first, second):
            self._complain(complaint.format(first, second), msg)

    return check


def _property(holds: Callable[[Any], object], complaint: str) -> Callable[..., None]:
    def check(self: Assertions, value: Any, msg: object = None) -> None:
        if not holds(value):
            self._complain(complaint.format(value), msg)

    return check


def _equal_as(cls: Any) -> Callable[..., None]:
    return _relation(
        lambda a, b: isinstance(a, cls) and isinstance(b, cls) and a == b,
        "{!r} != {!r}",
    )


def _same_elements(first: Any, second: Any) -> bool:
    first, second = list(first), list(second)
    return all(first.count(item) == second.count(item) for item in first + second)


def _is_close(first: Any, second: Any, places: int | None, delta: Any) -> bool:
    if first == second:
        return True
    if delta is not None:
        return bool(abs(first - second) <= delta)
    return bool(round(abs(first - second), 7 if places is None else places) == 0)


class _Expectation:
    def __init__(self, case: Assertions, expected: Any, pattern: Any) -> None:
        self.case, self.expected, self.pattern = case, expected, pattern
        self.msg = None

    def apply(self, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        """Check a call if there is one, and else serve as a context manager."""
        if not args:
            self.msg = kwargs.get("msg")
            return self
        with self:
            args[0](*args[1:], **kwargs)

    def check(self, found: list[Any], verb: str) -> Any:
        if not found:
            name = getattr(self.expected, "__name__", self.expected)
            self.case._complain(f"{name} not {verb}", self.msg)
        for each in found:
            if self.pattern is None or re.search(self.pattern, str(each)):
                return each
        pattern = getattr(self.pattern, "pattern", self.pattern)
        self.case._complain(f'"{pattern}" does not match "{found[0]}"', self.msg)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: object, trace: object) -> bool:
        if error is not None and not isinstance(error, self.expected):
            return False
        self.exception = self.check([] if error is None else [error], "raised")
        return True


class _WarningExpectation(_Expectation):
    def __enter__(self) -> Self:
        self._catcher = warnings.catch_warnings(record=True, action="always")
        self.warnings = self._catcher.__enter__()
        return self

    def __exit__(self, kind: object, error: object, trace: object) -> Literal[False]:
        self._catcher.__exit__(None, None, None)
        if error is None:
            issued = [w.message for w in self.warnings if isinstance(w.message, self.expected)]
            self.warning = self.check(issued, "triggered")
        return False


class Assertions:
    failureException = AssertionError
    maxDiff: int | None = 640

    def fail(self, msg: object = None) -> NoReturn:
        raise self.failureException(msg)

    def _complain(self, complaint: str, msg: object) -> NoReturn:
        self.fail(complaint if msg is None else f"{complaint} : {msg}")

    assertTrue = _property(bool, "{!r} is not true")
    assertFalse = _property(operator.not_, "{!r} is not false")
    assertIsNone = _property(lambda value: value is None, "{!r} is not None")
    assertIsNotNone = _property(lambda value: value is not None, "unexpectedly None")
    assertEqual = _relation(operator.eq, "{!r} != {!r}")
    assertNotEqual = _relation(operator.ne, "{!r} == {!r}")
    assertIs = _relation(operator.is_, "{!r} is not {!r}")
    assertIsNot = _relation(operator.is_not, "unexpectedly identical: {!r}")
    assertIn = _relation(lambda item, items: item in items, "{!r} not found in {!r}")
    assertNotIn = _relation(
        lambda item, items: item not in items, "{!r} unexpectedly found in {!r}"
    )
    assertLess = _relation(operator.lt, "{!r} not less than {!r}")
    assertLessEqual = _relation(operator.le, "{!r} not less than or equal to {!r}")
    assertGreater = _relation(operator.gt, "{!r} not greater than {!r}")
    assertGreaterEqual = _relation(operator.ge, "{!r} not greater than or equal to {!r}")
    assertIsInstance = _relation(isinstance, "{!r} is not an instance of {!r}")
    assertNotIsInstance = _relation(
        lambda value, cls: not isinstance(value, cls), "{!r} is an instance of {!r}"
    )
    assertRegex = _relation(
        lambda text, pattern: re.search(pattern, text),
        "Regex didn't match: {1!r} not found in {0!r}",
    )
    assertNotRegex = _relation(
        lambda text, pattern: not re.search(pattern, text),
        "Regex matched: {1!r} in {0!r}",
    )
    assertCountEqual = _relation(_same_elements, "Element counts were not equal: {!r} and {!r}")
    assertSequenceEqual = _relation(lambda a, b: list(a) == list(b), "{!r} != {!r}")
    assertDictEqual = _equal_as(dict)
    assertListEqual = _equal_as(list)
    assertTupleEqual = _equal_as(tuple)
    assertSetEqual = _equal_as(set | frozenset)
    assertMultiLineEqual = _equal_as(str)

    def assertAlmostEqual(
        self,
        first: Any,
        second: Any,
        places: Any = None,
        msg: object = None,
        delta: Any = None,
    ) -> None:
        if not _is_close(first, second, places, delta):
            within = (
                f"{7 if places is None else places} places" if delta is None else f"{delta!r} delta"
            )
            difference = f"({abs(first - second)!r} difference)"
            self._complain(f"{first!r} != {second!r} within {within} {difference}", msg)

    def assertNotAlmostEqual(
        self,
        first: Any,
        second: Any,
        places: Any = None,
        msg: object = None,
        delta: Any = None,
    ) -> None:
        if _is_close(first, second, places, delta):
            self._complain(f"{first!r} == {second!r} within the tolerance", msg)

    def assertRaises(self, expected: Any, *args: Any, **kwargs: Any) -> Any:
        return _Expectation(self, expected, None).apply(args, kwargs)

    def assertRaisesRegex(self, expected: Any, pattern: Any, *args: Any, **kwargs: Any) -> Any:
        return _Expectation(self, expected, pattern).apply(args, kwargs)

    def assertWarns(self, expected: Any, *args: Any, **kwargs: Any) -> Any:
        return _WarningExpectation(self, expected, None).apply(args, kwargs)

    def assertWarnsRegex(self, expected: Any, pattern: Any, *args: Any, **kwargs: Any) -> Any:
        return _WarningExpectation(self, expected, pattern).apply(args, kwargs)

    def assertLogs(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise unsupported("`assertLogs` and `assertNoLogs` in `unittest`")

    assertNoLogs = assertLogs
