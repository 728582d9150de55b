"""The parts of `os` that need no system. The environment is the script's own, and starts empty."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import UserDict
from importlib import import_module
from types import GenericAlias
from typing import Any

from _interpreter import refuse_others

__getattr__ = refuse_others(__name__)

name = "posix"
sep, pathsep, linesep, extsep, curdir, pardir = "/", ":", "\n", ".", ".", ".."
error = OSError


class PathLike(ABC):
    __slots__ = ()
    __class_getitem__: Any = classmethod(GenericAlias)

    @abstractmethod
    def __fspath__(self) -> Any:
        raise NotImplementedError

    @classmethod
    def __subclasshook__(cls, other: type) -> Any:
        return True if cls is PathLike and hasattr(other, "__fspath__") else NotImplemented


def fspath(path: Any) -> Any:
    if isinstance(path, str | bytes):
        return path
    kind = type(path).__name__
    if not hasattr(type(path), "__fspath__"):
        raise TypeError(f"expected str, bytes or os.PathLike object, not {kind}")
    if not isinstance(text := path.__fspath__(), str | bytes):
        found = type(text).__name__
        raise TypeError(f"expected {kind}.__fspath__() to return str or bytes, not {found}")
    return text


def fsencode(filename: Any) -> Any:
    return path.encode() if isinstance(path := fspath(filename), str) else path


def fsdecode(filename: Any) -> Any:
    return path.decode() if isinstance(path := fspath(filename), bytes) else path


def urandom(size: int) -> Any:
    return import_module("secrets").token_bytes(size)


class _Environ(UserDict[str, str]):
    def __setitem__(self, key: str, value: str) -> None:
        for part in (key, value):
            if not isinstance(part, str):
                raise TypeError(f"str expected, not {type(part).__name__}")
        self.data[key] = value

    def copy(self) -> Any:
        return dict(self.data)

    def __repr__(self) -> str:
        return f"environ({self.data!r})"


environ = _Environ()


def getenv(key: str, default: Any = None) -> Any:
    return environ.get(key, default)


path = import_module("os.path")
