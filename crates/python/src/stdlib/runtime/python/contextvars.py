"""Variables whose values belong to a context."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from types import GenericAlias
from typing import Any


class Token:
    MISSING: Any = type("Missing", (), {"__repr__": lambda self: "<Token.MISSING>"})()
    __class_getitem__: Any = classmethod(GenericAlias)

    def __init__(self, var: ContextVar, old_value: Any) -> None:
        self.var, self.old_value = var, old_value
        self._used = False


class ContextVar:
    __module__ = "_contextvars"
    __class_getitem__: Any = classmethod(GenericAlias)

    def __init__(self, name: str, *, default: Any = Token.MISSING) -> None:
        self.name, self._default = name, default

    def get(self, default: Any = Token.MISSING, /) -> Any:
        for value in (_active[-1]._values.get(self, default), self._default):
            if value is not Token.MISSING:
                return value
        raise LookupError(self)

    def set(self, value: Any, /) -> Token:
        values = _active[-1]._values
        token = Token(self, values.get(self, Token.MISSING))
        values[self] = value
        return token

    def reset(self, token: Token, /) -> None:
        if token._used:
            raise RuntimeError(f"{token!r} has already been used once")
        if token.var is not self:
            raise ValueError(f"{token!r} was created by a different ContextVar")
        token._used = True
        _active[-1]._values[self] = token.old_value
        if token.old_value is Token.MISSING:
            del _active[-1]._values[self]

    def __repr__(self) -> str:
        default = "" if self._default is Token.MISSING else f" default={self._default!r}"
        return f"<ContextVar name={self.name!r}{default} at {id(self):#x}>"


class Context(Mapping[ContextVar, Any]):
    def __init__(self) -> None:
        self._values: dict[ContextVar, Any] = {}

    def __getitem__(self, var: ContextVar) -> Any:
        return self._values[var]

    def __iter__(self) -> Iterator[ContextVar]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def copy(self) -> Context:
        twin = Context()
        twin._values.update(self._values)
        return twin

    def run(self, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        _active.append(self)
        try:
            return function(*args, **kwargs)
        finally:
            _active.pop()


_active = [Context()]


def copy_context() -> Context:
    return _active[-1].copy()
