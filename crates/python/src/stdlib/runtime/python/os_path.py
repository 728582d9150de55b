"""POSIX paths as text."""

from __future__ import annotations

from os import fspath
from typing import Any

from _interpreter import refuse_others

__getattr__ = refuse_others(__name__)
__name__ = "posixpath"

sep = "/"


def isabs(path: Any) -> bool:
    return bool(fspath(path).startswith("/"))


def join(first: Any, *others: Any) -> str:
    joined: str = fspath(first)
    for part in map(fspath, others):
        joined = part if isabs(part) or not joined else f"{joined.removesuffix('/')}/{part}"
    return joined


def split(path: Any) -> tuple[str, str]:
    head, slash, tail = fspath(path).rpartition("/")
    return head.rstrip("/") or head + slash, tail


def dirname(path: Any) -> str:
    return split(path)[0]


def basename(path: Any) -> str:
    return split(path)[1]


def splitext(path: Any) -> tuple[str, str]:
    _, dot, extension = basename(path).lstrip(".").rpartition(".")
    suffix = dot and dot + extension
    return fspath(path).removesuffix(suffix), suffix


def normpath(path: Any) -> str:
    text = fspath(path)
    slashes = len(text) - len(text.lstrip("/"))
    root = "//" if slashes == 2 else "/" * min(slashes, 1)
    parts: list[str] = []
    for part in text.split("/"):
        if part == ".." and (root or parts) and parts[-1:] != [".."]:
            del parts[-1:]
        elif part not in ("", "."):
            parts.append(part)
    return root + "/".join(parts) or "."
