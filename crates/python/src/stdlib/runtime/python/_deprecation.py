"""What `warnings.deprecated` does to a class or function."""

from functools import wraps
from typing import Any
from warnings import warn


def decorate(marker: Any, target: Any) -> Any:
    def complain() -> None:
        warn(marker.message, marker.category, marker.stacklevel + 2)

    if marker.category is None:
        marked = target
    elif isinstance(target, type):
        marked = _watch_class(target, complain)
    elif callable(target):
        marked = _watch_function(target, complain)
    else:
        raise TypeError(
            "@deprecated decorator with non-None category must be applied to "
            f"a class or callable, not {target!r}"
        )
    target.__deprecated__ = marked.__deprecated__ = marker.message
    return marked


def _watch_function(function: Any, complain: Any) -> Any:
    @wraps(function)
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        complain()
        return function(*args, **kwargs)

    return wrapper


def _watch_class(target: Any, complain: Any) -> Any:
    create = target.__new__
    prepare_subclass = target.__init_subclass__.__func__

    def __new__(cls: Any, /, *args: Any, **kwargs: Any) -> Any:
        if cls is target:
            complain()
        if create is not object.__new__:
            return create(cls, *args, **kwargs)
        if (args or kwargs) and cls.__init__ is object.__init__:
            raise TypeError(f"{cls.__name__}() takes no arguments")
        return create(cls)

    def __init_subclass__(cls: Any, /, **kwargs: Any) -> None:
        complain()
        prepare_subclass(cls, **kwargs)

    target.__new__ = staticmethod(__new__)
    target.__init_subclass__ = classmethod(__init_subclass__)
    return target
