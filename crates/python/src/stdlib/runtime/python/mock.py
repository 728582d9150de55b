"""Objects that record their calls, and temporary replacements for attributes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from importlib import import_module
from pprint import pformat
from typing import Any

from _interpreter import refuse_others, unsupported

__getattr__ = refuse_others(__name__)


class _Sentinel:
    def __init__(self, name: str) -> None:
        self.name = name

    def __repr__(self) -> str:
        return f"sentinel.{self.name}"

    def __reduce__(self) -> str:
        return repr(self)


class _Sentinels:
    def __getattr__(self, name: str) -> _Sentinel:
        if name.startswith("__"):
            raise AttributeError(name)
        return vars(self).setdefault(name, _Sentinel(name))


class _ANY:
    def __eq__(self, other: object) -> bool:
        return True

    def __repr__(self) -> str:
        return "<ANY>"


sentinel = _Sentinels()
DEFAULT = sentinel.DEFAULT
ANY = _ANY()


def _spell(name: str, args: Any, kwargs: Any) -> str:
    parts = [*map(repr, args), *(f"{key}={value!r}" for key, value in kwargs.items())]
    return f"{name}({', '.join(parts)})"


class _Call(tuple[Any, ...]):
    """`(args, kwargs)`, with the path of the attribute called in front when there is one."""

    args = property(lambda self: self[-2])
    kwargs = property(lambda self: self[-1])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, tuple):
            return NotImplemented
        path = next((part for part in other if isinstance(part, str)), None)
        args = next((part for part in other if isinstance(part, tuple)), ())
        kwargs = next((part for part in other if isinstance(part, dict)), {})
        return (len(self) == 2 or path in (None, self[0])) and (args, kwargs) == self[-2:]

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __repr__(self) -> str:
        path = self[0] if len(self) == 3 else ""
        return _spell(_join("call", path), self.args, self.kwargs)


class _CallList(list[_Call]):
    def __contains__(self, wanted: object) -> bool:
        run = wanted if isinstance(wanted, list) else [wanted]
        return any(self[at : at + len(run)] == run for at in range(len(self) - len(run) + 1))

    def __repr__(self) -> str:
        return pformat(list(self))


def _join(path: str, step: str) -> str:
    return f"{path}.{step}" if path and step and not step.startswith("()") else path + step


class _CallMaker:
    def __init__(self, path: str = "") -> None:
        self._path = path

    def __getattr__(self, name: str) -> _CallMaker:
        return _CallMaker(_join(self._path, name))

    def __call__(self, /, *args: Any, **kwargs: Any) -> _Call:
        return _Call((self._path, args, kwargs))


call = _CallMaker()


def _is_dunder(name: str) -> bool:
    return name.startswith("__") and name.endswith("__")


class NonCallableMock:
    def __new__(cls, /, *args: Any, **kwargs: Any) -> Any:
        # Each mock has a class of its own, on which special methods can be set.
        return object.__new__(type(cls.__name__, (cls,), {"__module__": cls.__module__}))

    def __init__(
        self,
        /,
        spec: Any = None,
        side_effect: Any = None,
        return_value: Any = DEFAULT,
        wraps: Any = None,
        name: str | None = None,
        **attributes: Any,
    ) -> None:
        for option in {"spec_set", "unsafe"} & set(attributes):
            raise unsupported(f"`{option}` in `unittest.mock`")
        self._mock_name, self._mock_wraps, self._mock_result = name, wraps, return_value
        self._mock_parent: NonCallableMock | None = None
        self._mock_children: list[NonCallableMock] = []
        lists_names = spec is None or isinstance(spec, list | tuple)
        self._mock_names = spec if lists_names else dir(spec)
        self._mock_class = None if lists_names else spec if isinstance(spec, type) else type(spec)
        self.side_effect = side_effect
        self.reset_mock()
        self.configure_mock(**attributes)

    def configure_mock(self, /, **attributes: Any) -> None:
        for path in sorted(attributes, key=lambda path: path.count(".")):
            *steps, name = path.split(".")
            setattr(_follow(self, steps), name, attributes[path])

    def reset_mock(self) -> None:
        self.call_args_list = _CallList()
        self.mock_calls = _CallList()
        self.method_calls = _CallList()
        for child in self._mock_children:
            child.reset_mock()

    def _child(self, name: str, **options: Any) -> Any:
        child = (MagicMock if isinstance(self, MagicMock) else Mock)(name=name, **options)
        child._mock_parent = self
        self._mock_children.append(child)
        return child

    def __getattr__(self, name: str) -> Any:
        if _is_dunder(name) or name.startswith("_mock_"):
            raise AttributeError(name)
        if self._mock_names is not None and name not in self._mock_names:
            raise AttributeError(f"Mock object has no attribute {name!r}")
        if name.startswith("assert"):
            raise AttributeError(f"{name!r} is not a valid assertion.")
        wrapped = None if self._mock_wraps is None else getattr(self._mock_wraps, name)
        return vars(self).setdefault(name, self._child(name, wraps=wrapped))

    def __setattr__(self, name: str, value: Any) -> None:
        if _is_dunder(name) and callable(value):
            setattr(type(self), name, value)
        elif name == "side_effect" and hasattr(value, "__iter__") and not callable(value):
            super().__setattr__(name, iter(value))
        else:
            super().__setattr__(name, value)

    @property
    def return_value(self) -> Any:
        if self._mock_result is DEFAULT:
            self._mock_result = self._child("()")
        return self._mock_result

    @return_value.setter
    def return_value(self, value: Any) -> None:
        self._mock_result = value

    __class__: Any = property(lambda self: self._mock_class or type(self))
    called = property(lambda self: bool(self.call_args_list))
    call_count = property(lambda self: len(self.call_args_list))
    call_args = property(lambda self: self.call_args_list[-1] if self.called else None)

    def _path(self) -> str:
        name = self._mock_name or "mock"
        return name if self._mock_parent is None else _join(self._mock_parent._path(), name)

    def __repr__(self) -> str:
        name = f" name={self._path()!r}" if self._mock_name else ""
        spec = f" spec={self._mock_class.__name__!r}" if self._mock_class else ""
        return f"<{type(self).__name__}{name}{spec} id='{id(self)}'>"

    def _expect_count(self, count: int, wish: str) -> None:
        if self.call_count != count:
            calls = f"\nCalls: {self.mock_calls}." if self.mock_calls else ""
            name = self._mock_name or "mock"
            raise AssertionError(
                f"Expected '{name}' to {wish}. Called {self.call_count} times.{calls}"
            )

    def assert_called(self) -> None:
        if not self.called:
            raise AssertionError(f"Expected '{self._mock_name or 'mock'}' to have been called.")

    def assert_not_called(self) -> None:
        self._expect_count(0, "not have been called")

    def assert_called_once(self) -> None:
        self._expect_count(1, "have been called once")

    def assert_called_with(self, /, *args: Any, **kwargs: Any) -> None:
        if self.call_args != (args, kwargs):
            name = self._mock_name or "mock"
            actual = _spell(name, *self.call_args) if self.called else "not called."
            expected = _spell(name, args, kwargs)
            raise AssertionError(
                f"expected call not found.\nExpected: {expected}\n  Actual: {actual}"
            )

    def assert_called_once_with(self, /, *args: Any, **kwargs: Any) -> None:
        self._expect_count(1, "be called once")
        self.assert_called_with(*args, **kwargs)

    def assert_any_call(self, /, *args: Any, **kwargs: Any) -> None:
        if not any(made == (args, kwargs) for made in self.call_args_list):
            raise AssertionError(
                f"{_spell(self._mock_name or 'mock', args, kwargs)} call not found"
            )

    def assert_has_calls(self, calls: Any, any_order: bool = False) -> None:
        wanted, made = list(calls), self.mock_calls
        if any_order:
            found = all(made.count(each) >= wanted.count(each) for each in wanted)
        else:
            found = any(made[at : at + len(wanted)] == wanted for at in range(len(made) + 1))
        if not found:
            raise AssertionError(f"Calls not found.\nExpected: {wanted}\n  Actual: {made}")


class Mock(NonCallableMock):
    def __call__(self, /, *args: Any, **kwargs: Any) -> Any:
        self._record(args, kwargs)
        effect = _raise_if_error(self.side_effect)
        if effect is not None:
            result = effect(*args, **kwargs) if callable(effect) else _raise_if_error(next(effect))
            if result is not DEFAULT:
                return result
        if self._mock_wraps is not None and self._mock_result is DEFAULT:
            return self._mock_wraps(*args, **kwargs)
        return self.return_value

    def _record(self, args: Any, kwargs: Any) -> None:
        self.call_args_list.append(_Call((args, kwargs)))
        path = ""
        mock: NonCallableMock | None = self
        while mock is not None:
            mock.mock_calls.append(_Call((path, args, kwargs)))
            if path and "()" not in path and "__" not in path:
                mock.method_calls.append(mock.mock_calls[-1])
            path, mock = _join(mock._mock_name or "", path), mock._mock_parent


def _raise_if_error(value: Any) -> Any:
    if issubclass(value if isinstance(value, type) else type(value), BaseException):
        raise value
    return value


class _SpecialMethod:
    """Becomes a mock of its own when first used."""

    def __init__(self, result: Any = DEFAULT) -> None:
        self.result = result

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, mock: Any, owner: type) -> Any:
        if mock is None:
            return self
        method = mock._child(self.name, return_value=self.result)
        if self.name == "__iter__":
            method.side_effect = lambda: iter(method.return_value)
        setattr(mock, self.name, method)
        return method


class MagicMock(Mock):
    __bool__ = _SpecialMethod(True)
    __contains__ = _SpecialMethod(False)
    __enter__ = _SpecialMethod()
    __exit__ = _SpecialMethod(False)
    __float__ = _SpecialMethod(1.0)
    __getitem__ = _SpecialMethod()
    __index__ = _SpecialMethod(1)
    __int__ = _SpecialMethod(1)
    __iter__ = _SpecialMethod(())
    __len__ = _SpecialMethod(0)
    __setitem__ = _SpecialMethod()


class PropertyMock(Mock):
    def __get__(self, instance: Any, owner: type | None = None) -> Any:
        return self()

    def __set__(self, instance: Any, value: Any) -> None:
        self(value)


def _follow(start: Any, names: list[str]) -> Any:
    for name in names:
        start = getattr(start, name)
    return start


def _resolve(path: str) -> Any:
    first, *rest = path.split(".")
    found = import_module(first)
    for name in rest:
        is_loaded = hasattr(found, name)
        found = getattr(found, name) if is_loaded else import_module(f"{found.__name__}.{name}")
    return found


class _Patch:
    def __init__(self, apply: Callable[[], Any], passes_mock: bool) -> None:
        self._apply, self._passes_mock = apply, passes_mock
        self._active: list[Any] = []

    def start(self) -> Any:
        self._active.append(self._apply())
        return self._active[-1].__enter__()

    def stop(self, *details: object) -> None:
        if self._active:
            self._active.pop().__exit__(None, None, None)

    __enter__, __exit__ = start, stop

    def __call__(self, function: Any) -> Any:
        if isinstance(function, type):
            raise unsupported("decorating a class with `unittest.mock.patch`")
        # Stacked patches pass their mocks innermost first, so they share one wrapper.
        if hasattr(function, "_patches"):
            function._patches.append(self)
            return function
        patches = [self]

        @wraps(function)
        def patched(*args: Any, **kwargs: Any) -> Any:
            try:
                started = [(patch, patch.start()) for patch in patches]
                mocks = [mock for patch, mock in started if patch._passes_mock]
                return function(*args, *mocks, **kwargs)
            finally:
                for patch in reversed(patches):
                    patch.stop()

        vars(patched)["_patches"] = patches
        return patched


@contextmanager
def _replacing(
    owner: Any,
    name: str,
    new: Any,
    /,
    create: bool = False,
    new_callable: Any = MagicMock,
    **options: Any,
) -> Iterator[Any]:
    if "autospec" in options:
        raise unsupported("`autospec` in `unittest.mock`")
    if not create and not hasattr(owner, name):
        raise AttributeError(f"{owner!r} does not have the attribute {name!r}")
    original = getattr(owner, "__dict__", {}).get(name, DEFAULT)
    if new is DEFAULT:
        is_mock = isinstance(new_callable, type) and issubclass(new_callable, NonCallableMock)
        new = new_callable(**({"name": name} if is_mock else {}) | options)
    setattr(owner, name, new)
    yield new
    if original is DEFAULT:
        delattr(owner, name)
    else:
        setattr(owner, name, original)


@contextmanager
def _updating(target: Any, values: dict[Any, Any], clear: bool) -> Iterator[Any]:
    mapping = _resolve(target) if isinstance(target, str) else target
    original = dict(mapping)
    if clear:
        mapping.clear()
    mapping.update(values)
    yield mapping
    mapping.clear()
    mapping.update(original)


class _Patcher:
    def __call__(self, target: str, new: Any = DEFAULT, **options: Any) -> _Patch:
        owner, _, name = target.rpartition(".")
        return _Patch(lambda: _replacing(_resolve(owner), name, new, **options), new is DEFAULT)

    def object(self, target: Any, attribute: str, new: Any = DEFAULT, **options: Any) -> _Patch:
        return _Patch(lambda: _replacing(target, attribute, new, **options), new is DEFAULT)

    def dict(self, in_dict: Any, values: Any = (), clear: bool = False, **kwargs: Any) -> _Patch:
        return _Patch(lambda: _updating(in_dict, dict(values, **kwargs), clear), False)


patch = _Patcher()
