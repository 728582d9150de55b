"""Asking whether a module exists, and making empty ones."""

from __future__ import annotations

import sys
from types import ModuleType

from _interpreter import module_exists, refuse_others, unsupported

__getattr__ = refuse_others(__name__)


class _ModuleSpec:
    loader = None

    def __init__(self, name: str, origin: str | None = None) -> None:
        self.name, self.origin = name, origin
        self.parent = name.rpartition(".")[0]


def find_spec(name: str) -> _ModuleSpec | None:
    if "." in name:
        __import__(name.rpartition(".")[0])
    return _ModuleSpec(name) if name in sys.modules or module_exists(name) else None


def spec_from_loader(name: str, loader: object, *, origin: str | None = None) -> _ModuleSpec:
    if loader is not None:
        raise unsupported("module loaders")
    return _ModuleSpec(name, origin)


def module_from_spec(spec: _ModuleSpec) -> ModuleType:
    module = ModuleType(spec.name)
    vars(module).update(__package__=spec.parent, __loader__=None, __spec__=spec)
    return module
