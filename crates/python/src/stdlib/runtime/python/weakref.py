"""Weak references, as far as they look like strong ones: here a referent never goes away."""

from __future__ import annotations

from collections import UserDict
from types import GenericAlias
from typing import Any

from _interpreter import refuse_others, unsupported

__getattr__ = refuse_others(__name__)

# Once a script has made one, `gc.collect` could not do what the script expects.
_in_use = False


def _check(referent: object) -> None:
    global _in_use
    _in_use = True
    cls = type(referent)
    is_slotted = all("__slots__" in vars(base) for base in cls.__mro__[:-1])
    has_slot = any("__weakref__" in vars(base).get("__slots__", ()) for base in cls.__mro__)
    is_plain = cls in (int, float, bool, str, bytes, tuple, list, dict, type(None))
    if is_plain or (is_slotted and not has_slot):
        raise TypeError(f"cannot create weak reference to '{cls.__name__}' object")


class ReferenceType:
    __class_getitem__: Any = classmethod(GenericAlias)

    def __init__(self, referent: Any, callback: Any = None, /) -> None:
        if callback is not None:
            raise unsupported("callbacks of weak references")
        _check(referent)
        self._referent = referent

    def __call__(self) -> Any:
        return self._referent

    def __eq__(self, other: object) -> bool:
        return self() == other() if isinstance(other, ReferenceType) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._referent)

    def __deepcopy__(self, memo: object) -> ReferenceType:
        return self

    def __reduce__(self) -> Any:
        raise TypeError("cannot pickle 'weakref.ReferenceType' object")


ref = WeakMethod = ReferenceType


class WeakValueDictionary(UserDict[Any, Any]):
    def __setitem__(self, key: Any, value: Any) -> None:
        _check(value)
        self.data[key] = value


class WeakKeyDictionary(UserDict[Any, Any]):
    def __setitem__(self, key: Any, value: Any) -> None:
        _check(key)
        self.data[key] = value


class WeakSet(set[Any]):
    def add(self, item: Any) -> None:
        _check(item)
        super().add(item)
