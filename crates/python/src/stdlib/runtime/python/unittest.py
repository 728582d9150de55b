"""Test cases, and a runner for them."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from _assertions import Assertions
from _interpreter import format_exception, refuse_others, unsupported

__getattr__ = refuse_others(__name__)


class SkipTest(Exception):
    pass


def skip(reason: Any) -> Any:
    def mark(test: Any) -> Any:
        test.__unittest_skip_why__ = reason
        return test

    return skip("")(reason) if callable(reason) else mark


def skipIf(condition: object, reason: str) -> Any:
    return skip(reason) if condition else lambda test: test


def skipUnless(condition: object, reason: str) -> Any:
    return skipIf(not condition, reason)


def expectedFailure(test: Any) -> Any:
    test.__unittest_expecting_failure__ = True
    return test


class TestResult:
    def __init__(self, announce: Callable[[Any, str, str], None] | None = None) -> None:
        self._announce = announce
        self.testsRun = 0
        self.failures: list[Any] = []
        self.errors: list[Any] = []
        self.skipped: list[Any] = []
        self.expectedFailures: list[Any] = []
        self.unexpectedSuccesses: list[Any] = []

    def wasSuccessful(self) -> bool:
        return not (self.failures or self.errors or self.unexpectedSuccesses)

    def _note(self, test: Any, letter: str, words: str) -> None:
        if self._announce:
            self._announce(test, letter, words)

    def _mishaps(self) -> int:
        return sum(map(len, [self.failures, self.errors, self.skipped, self.expectedFailures]))

    @contextmanager
    def _recording(self, test: Any, expecting_failure: bool = False) -> Iterator[None]:
        try:
            yield
        except SkipTest as reason:
            self.skipped.append((test, str(reason)))
            self._note(test, "s", f"skipped {str(reason)!r}")
        except Exception as error:
            if expecting_failure:
                kept, letter, words = self.expectedFailures, "x", "expected failure"
            elif isinstance(error, AssertionError):
                kept, letter, words = self.failures, "F", "FAIL"
            else:
                kept, letter, words = self.errors, "E", "ERROR"
            kept.append((test, format_exception(error)))
            self._note(test, letter, words)

    def __repr__(self) -> str:
        counts = f"errors={len(self.errors)} failures={len(self.failures)}"
        return f"<unittest.runner.TextTestResult run={self.testsRun} {counts}>"


class TestCase(Assertions):
    def __init__(self, methodName: str = "runTest") -> None:
        self._testMethodName = methodName
        self._cleanups = ExitStack()
        self._result: TestResult | None = None

    @classmethod
    def setUpClass(cls) -> None:
        pass

    @classmethod
    def tearDownClass(cls) -> None:
        pass

    def setUp(self) -> None:
        pass

    def tearDown(self) -> None:
        pass

    def addCleanup(self, function: Any, /, *args: Any, **kwargs: Any) -> None:
        self._cleanups.callback(function, *args, **kwargs)

    def enterContext(self, cm: Any) -> Any:
        return self._cleanups.enter_context(cm)

    def skipTest(self, reason: str) -> None:
        raise SkipTest(reason)

    @contextmanager
    def subTest(self, msg: object = None, **params: Any) -> Iterator[None]:
        label = "" if msg is None else f" [{msg}]"
        if params:
            label += f" ({', '.join(f'{name}={value!r}' for name, value in params.items())})"
        with self._result._recording(f"{self}{label}") if self._result else ExitStack():
            yield

    def id(self) -> str:
        return f"{type(self).__module__}.{type(self).__qualname__}.{self._testMethodName}"

    def __str__(self) -> str:
        return f"{self._testMethodName} ({self.id()})"

    def __iter__(self) -> Iterator[TestCase]:
        return iter([self])

    def run(self, result: TestResult | None = None) -> TestResult:
        self._result = result = result or TestResult()
        result.testsRun += 1
        method = getattr(self, self._testMethodName)
        expecting_failure = hasattr(method, "__unittest_expecting_failure__")
        earlier = result._mishaps()
        with result._recording(self), self._cleanups:
            for marked in (self, method):
                if hasattr(marked, "__unittest_skip_why__"):
                    raise SkipTest(marked.__unittest_skip_why__)
            self.setUp()
            with result._recording(self, expecting_failure):
                method()
            self.tearDown()
        if result._mishaps() == earlier and expecting_failure:
            result.unexpectedSuccesses.append(self)
            result._note(self, "u", "unexpected success")
        elif result._mishaps() == earlier:
            result._note(self, ".", "ok")
        return result


class TestSuite:
    def __init__(self, tests: Iterable[Any] = ()) -> None:
        self._cases: list[TestCase] = []
        self.addTests(tests)

    def addTest(self, test: Any) -> None:
        self._cases.extend(test)

    def addTests(self, tests: Iterable[Any]) -> None:
        for test in tests:
            self.addTest(test)

    def countTestCases(self) -> int:
        return len(self._cases)

    def __iter__(self) -> Iterator[TestCase]:
        return iter(self._cases)

    def run(self, result: TestResult) -> TestResult:
        from itertools import groupby

        for cls, cases in groupby(self._cases, lambda case: case.__class__):
            with result._recording(f"setUpClass ({cls.__module__}.{cls.__qualname__})"):
                is_used = not hasattr(cls, "__unittest_skip_why__")
                if is_used:
                    cls.setUpClass()
                for case in cases:
                    case.run(result)
                if is_used:
                    cls.tearDownClass()
        return result


class TestLoader:
    def loadTestsFromTestCase(self, testCaseClass: type[TestCase]) -> TestSuite:
        names = [name for name in dir(testCaseClass) if name.startswith("test")]
        return TestSuite(testCaseClass(n) for n in names if callable(getattr(testCaseClass, n)))

    def loadTestsFromModule(self, module: Any) -> TestSuite:
        for hook in {"setUpModule", "tearDownModule", "load_tests"} & set(vars(module)):
            raise unsupported(f"`{hook}` in `unittest`")
        members = [member for _, member in sorted(vars(module).items())]
        classes = [cls for cls in members if isinstance(cls, type) and issubclass(cls, TestCase)]
        return TestSuite(map(self.loadTestsFromTestCase, classes))


defaultTestLoader = TestLoader()


class TextTestRunner:
    def __init__(self, stream: Any = None, *, verbosity: int = 1, **others: Any) -> None:
        for option in others:
            raise unsupported(f"`{option}` in `unittest`")
        self.stream, self.verbosity = stream or sys.stderr, verbosity

    def _announce(self, test: Any, letter: str, words: str) -> None:
        if self.verbosity > 0:
            self.stream.write(letter if self.verbosity == 1 else f"{test} ... {words}\n")

    def run(self, test: Any) -> TestResult:
        started = time.time()
        result = TestSuite([test]).run(TestResult(self._announce))
        lines = [""] if self.verbosity > 0 else []
        for kind, mishaps in [("ERROR", result.errors), ("FAIL", result.failures)]:
            for case, report in mishaps:
                lines += ["=" * 70, f"{kind}: {case}", "-" * 70, report]
        tests = "1 test" if result.testsRun == 1 else f"{result.testsRun} tests"
        lines += [
            "-" * 70,
            f"Ran {tests} in {time.time() - started:.3f}s",
            "",
            _verdict(result),
        ]
        self.stream.write("\n".join(lines) + "\n")
        return result


def _verdict(result: TestResult) -> str:
    tallies = {
        "failures": result.failures,
        "errors": result.errors,
        "skipped": result.skipped,
        "expected failures": result.expectedFailures,
        "unexpected successes": result.unexpectedSuccesses,
    }
    details = ", ".join(f"{name}={len(tests)}" for name, tests in tallies.items() if tests)
    if not result.testsRun and not details:
        return "NO TESTS RAN"
    return ("OK" if result.wasSuccessful() else "FAILED") + (f" ({details})" if details else "")


class main:
    def __init__(
        self,
        module: Any = "__main__",
        *,
        argv: Any = None,
        exit: bool = True,
        **options: Any,
    ) -> None:
        if argv and len(argv) > 1:
            raise unsupported("command-line arguments in `unittest.main`")
        module = sys.modules[module] if isinstance(module, str) else module
        self.result = TextTestRunner(**options).run(TestLoader().loadTestsFromModule(module))
        if exit:
            no_tests_status = 0 if self.result.testsRun else 5
            sys.exit(no_tests_status if self.result.wasSuccessful() else 1)
