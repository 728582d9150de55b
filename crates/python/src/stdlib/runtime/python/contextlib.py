"""Helpers for the `with` statement."""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Generator
from functools import wraps
from types import GenericAlias, TracebackType
from typing import Any, Self

from _interpreter import refuse_others

__getattr__ = refuse_others(__name__)


class AbstractContextManager(ABC):
    __class_getitem__: Any = classmethod(GenericAlias)

    def __enter__(self) -> Any:
        return self

    @abstractmethod
    def __exit__(
        self, kind: object, error: BaseException | None, trace: TracebackType | None
    ) -> bool | None:
        return None

    @classmethod
    def __subclasshook__(cls, other: type) -> Any:
        if cls is AbstractContextManager and _is_manager(other):
            return True
        return NotImplemented


def _is_manager(cls: type) -> bool:
    return hasattr(cls, "__enter__") and hasattr(cls, "__exit__")


class ContextDecorator:
    """Lets a context manager decorate a function."""

    def _for_one_call(self) -> Any:
        return self

    def __call__(self, function: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(function)
        def managed(*args: Any, **kwargs: Any) -> Any:
            with self._for_one_call():
                return function(*args, **kwargs)

        return managed


class _GeneratorContextManager(ContextDecorator):
    def __init__(self, start: Callable[[], Generator[Any]]) -> None:
        self._start = start
        self.gen = start()

    def _for_one_call(self) -> Any:
        return _GeneratorContextManager(self._start)

    def __enter__(self) -> Any:
        try:
            return next(self.gen)
        except StopIteration:
            raise RuntimeError("generator didn't yield") from None

    def __exit__(
        self, kind: object, error: BaseException | None, trace: TracebackType | None
    ) -> bool:
        if error is None:
            for _ in self.gen:
                raise RuntimeError("generator didn't stop")
            return False
        try:
            self.gen.throw(error)
        except BaseException as outcome:
            wrapped = isinstance(error, StopIteration) and outcome.__cause__ is error
            if outcome is error or wrapped:
                error.__traceback__ = trace
                return False
            if isinstance(outcome, StopIteration):
                return True
            raise
        raise RuntimeError("generator didn't stop after throw()")


def contextmanager(function: Callable[..., Generator[Any]]) -> Callable[..., Any]:
    """Make a context manager of a generator that yields once."""

    @wraps(function)
    def manager(*args: Any, **kwargs: Any) -> _GeneratorContextManager:
        return _GeneratorContextManager(lambda: function(*args, **kwargs))

    return manager


def asynccontextmanager(function: Callable[..., Any]) -> Callable[..., Any]:
    """Defining one works; calling it is refused, as for any `async def`."""
    return function


class nullcontext(AbstractContextManager):
    def __init__(self, enter_result: Any = None) -> None:
        self.enter_result = enter_result

    def __enter__(self) -> Any:
        return self.enter_result

    def __exit__(self, *details: object) -> None:
        pass


class closing(nullcontext):
    def __init__(self, thing: Any) -> None:
        self.thing = self.enter_result = thing

    def __exit__(self, *details: object) -> None:
        self.thing.close()


class suppress(AbstractContextManager):
    def __init__(self, *exceptions: type[BaseException]) -> None:
        self._exceptions = exceptions

    def __enter__(self) -> None:
        pass

    def __exit__(
        self, kind: object, error: BaseException | None, trace: TracebackType | None
    ) -> bool:
        if isinstance(error, self._exceptions):
            return True
        if not isinstance(error, BaseExceptionGroup):
            return False
        if rest := error.split(self._exceptions)[1]:
            raise rest
        return True


class redirect_stdout(AbstractContextManager):
    _stream = "stdout"

    def __init__(self, new_target: Any) -> None:
        self._target = new_target
        self._replaced: list[Any] = []

    def __enter__(self) -> Any:
        self._replaced.append(getattr(sys, self._stream))
        setattr(sys, self._stream, self._target)
        return self._target

    def __exit__(self, *details: object) -> None:
        setattr(sys, self._stream, self._replaced.pop())


class redirect_stderr(redirect_stdout):
    _stream = "stderr"


class ExitStack(AbstractContextManager):
    """Any number of context managers and callbacks, left in reverse order."""

    def __init__(self) -> None:
        self._exits: list[Callable[..., Any]] = []

    def enter_context(self, cm: Any) -> Any:
        cls = type(cm)
        if not _is_manager(cls):
            name = f"{cls.__module__}.{cls.__qualname__}"
            raise TypeError(f"'{name}' object does not support the context manager protocol")
        entered = cm.__enter__()
        self.push(cm)
        return entered

    def push(self, exit: Any) -> Any:
        self._exits.append(exit.__exit__ if hasattr(type(exit), "__exit__") else exit)
        return exit

    def callback(self, callback: Any, /, *args: Any, **kwargs: Any) -> Any:
        def run(*details: object) -> None:
            callback(*args, **kwargs)

        self._exits.append(run)
        return callback

    def pop_all(self) -> Self:
        heir = type(self)()
        heir._exits, self._exits = self._exits, []
        return heir

    def close(self) -> None:
        self.__exit__(None, None, None)

    def __exit__(
        self, kind: object, error: BaseException | None, trace: TracebackType | None
    ) -> bool:
        swallowed = False
        while self._exits:
            try:
                if self._exits.pop()(kind, error, trace):
                    swallowed, kind, error, trace = True, None, None, None
            except BaseException as newer:
                # The remaining exits run while it is being handled, so theirs are chained to it.
                if not ExitStack.__exit__(self, type(newer), newer, newer.__traceback__):
                    raise
                return True
        return swallowed
