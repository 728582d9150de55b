"""The rarely used part of `functools`."""

from collections import namedtuple
from collections.abc import Callable
from functools import update_wrapper
from types import MappingProxyType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

__name__ = "functools"

CacheInfo = namedtuple("CacheInfo", ["hits", "misses", "maxsize", "currsize"])


def _classes_in(annotation: Any) -> tuple[type, ...]:
    members = (
        get_args(annotation) if get_origin(annotation) in (Union, UnionType) else (annotation,)
    )
    return members if all(isinstance(member, type) for member in members) else ()


def singledispatch(func: Callable[..., Any]) -> Any:
    """Pick among several functions by the class of the first argument."""
    registry: dict[type, Any] = {object: func}
    name = getattr(func, "__name__", "singledispatch function")

    def dispatch(cls: type) -> Any:
        best: type = object
        # Real bases come in the order of the MRO, and abstract ones after them.
        for known in [*(base for base in cls.__mro__ if base in registry), *registry]:
            if issubclass(cls, known) and issubclass(known, best):
                best = known
        return registry[best]

    def register(cls: Any, func: Any = None) -> Any:
        classes = _classes_in(cls)
        if classes and func is None:
            return lambda function: register(cls, function)
        if not classes:
            hints = get_type_hints(cls) if func is None and callable(cls) else {}
            func, classes = cls, _classes_in(next(iter(hints.values()), None))
        if not classes:
            raise TypeError(
                f"Invalid first argument to `register()`: {cls!r}. Use either "
                "`@register(some_class)` or plain `@register` on an annotated function."
            )
        registry.update(dict.fromkeys(classes, func))
        return func

    def wrapper(*args: Any, **kwargs: Any) -> Any:
        if not args:
            raise TypeError(f"{name} requires at least 1 positional argument")
        return dispatch(args[0].__class__)(*args, **kwargs)

    vars(wrapper).update(register=register, dispatch=dispatch, registry=MappingProxyType(registry))
    return update_wrapper(wrapper, func)


class singledispatchmethod:
    """As `singledispatch`, on the first argument after `self` or `cls`."""

    def __init__(self, func: Any) -> None:
        self.func = func
        self.dispatcher = singledispatch(func)

    def register(self, cls: Any, method: Any = None) -> Any:
        if isinstance(cls, classmethod | staticmethod):
            cls, method = next(iter(get_type_hints(cls.__func__).values())), cls
        return self.dispatcher.register(cls, method)

    def __get__(self, instance: Any, owner: type | None = None) -> Any:
        def method(first: Any, /, *args: Any, **kwargs: Any) -> Any:
            chosen = self.dispatcher.dispatch(first.__class__)
            return chosen.__get__(instance, owner)(first, *args, **kwargs)

        vars(method)["register"] = self.register
        return update_wrapper(method, self.func)
