"""The rarely used part of `collections`."""

from collections.abc import (
    Callable,
    Iterator,
    Mapping,
    MutableMapping,
    MutableSequence,
    Sequence,
)
from copy import copy
from typing import Any, Self

__name__ = "collections"


class ChainMap(MutableMapping[Any, Any]):
    """Several mappings searched in turn; changes go to the first."""

    def __init__(self, *maps: Any) -> None:
        self.maps: list[Any] = list(maps or [{}])

    def __missing__(self, key: Any) -> Any:
        raise KeyError(key)

    def __getitem__(self, key: Any) -> Any:
        for mapping in self.maps:
            if key in mapping or hasattr(mapping, "__missing__"):
                return mapping[key]
        return self.__missing__(key)

    def __setitem__(self, key: Any, value: Any) -> None:
        self.maps[0][key] = value

    def __delitem__(self, key: Any) -> None:
        self.pop(key)

    def __contains__(self, key: object) -> bool:
        return any(key in mapping for mapping in self.maps)

    def __iter__(self) -> Iterator[Any]:
        return iter({key: None for mapping in self.maps[::-1] for key in mapping})

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({repr(self.maps)[1:-1]})"

    def __or__(self, other: Any) -> Any:
        return self.copy().__ior__(other) if isinstance(other, Mapping) else NotImplemented

    def __ror__(self, other: Any) -> Any:
        return type(self)({**other, **self}) if isinstance(other, Mapping) else NotImplemented

    def __ior__(self, other: Any) -> Self:
        self.maps[0].update(other)
        return self

    def get(self, key: Any, default: Any = None) -> Any:
        if key not in self:
            return default
        return self[key]

    def pop(self, key: Any, *default: Any) -> Any:
        if key not in self.maps[0] and not default:
            raise KeyError(f"Key not found in the first mapping: {key!r}")
        return self.maps[0].pop(key, *default)

    def popitem(self) -> Any:
        if not self.maps[0]:
            raise KeyError("No keys found in the first mapping.")
        return self.maps[0].popitem()

    def clear(self) -> None:
        self.maps[0].clear()

    def copy(self) -> Self:
        return type(self)(self.maps[0].copy(), *self.maps[1:])

    __copy__ = copy

    def new_child(self, m: Any = None, **kwargs: Any) -> Self:
        child = {} if m is None else m
        if kwargs:
            child.update(kwargs)
        return type(self)(child, *self.maps)

    @property
    def parents(self) -> Self:
        return type(self)(*self.maps[1:])

    @classmethod
    def fromkeys(cls, iterable: Any, value: Any = None) -> Self:
        return cls(dict.fromkeys(iterable, value))


def _plain(value: Any) -> Any:
    return value.data if isinstance(value, _Wrapper) else value


def _forward(cls: type, names: str, *, rewrap: bool = False) -> None:
    """Give `cls` methods that call those of its `data`, and may wrap the result in `cls` again."""

    def forwarder(name: str) -> Callable[..., Any]:
        def method(self: Any, /, *args: Any, **kwargs: Any) -> Any:
            result = getattr(self.data, name)(*map(_plain, args), **kwargs)
            return type(self)(result) if rewrap and result is not NotImplemented else result

        method.__name__ = method.__qualname__ = name
        return method

    for name in names.split():
        setattr(cls, name, forwarder(name))


class _Wrapper:
    data: Any

    def __len__(self) -> int:
        return len(self.data)

    def __contains__(self, item: object) -> bool:
        return _plain(item) in self.data

    def __repr__(self) -> str:
        return repr(self.data)

    def __copy__(self) -> Self:
        twin = type(self).__new__(type(self))
        vars(twin).update(vars(self), data=copy(self.data))
        return twin


class UserDict(_Wrapper, MutableMapping[Any, Any]):
    def __init__(self, dict: Any = None, /, **kwargs: Any) -> None:
        self.data = {}
        self.update(() if dict is None else dict, **kwargs)

    def __getitem__(self, key: Any) -> Any:
        if key not in self.data and hasattr(self, "__missing__"):
            return self.__missing__(key)
        return self.data[key]

    def __setitem__(self, key: Any, item: Any) -> None:
        self.data[key] = item

    def __delitem__(self, key: Any) -> None:
        del self.data[key]

    def __iter__(self) -> Iterator[Any]:
        return iter(self.data)

    def __ior__(self, other: Any) -> Self:
        self.data |= _plain(other)
        return self

    def get(self, key: Any, default: Any = None) -> Any:
        if key not in self:
            return default
        return self[key]

    def copy(self) -> Self:
        return self.__copy__()

    @classmethod
    def fromkeys(cls, iterable: Any, value: Any = None) -> Self:
        return cls(dict.fromkeys(iterable, value))


class UserList(_Wrapper, MutableSequence[Any]):
    def __init__(self, initlist: Any = None) -> None:
        self.data = [] if initlist is None else list(initlist)

    def __getitem__(self, index: Any) -> Any:
        return type(self)(self.data[index]) if isinstance(index, slice) else self.data[index]

    def __setitem__(self, index: Any, item: Any) -> None:
        self.data[index] = item

    def __delitem__(self, index: Any) -> None:
        del self.data[index]

    def __add__(self, other: Any) -> Self:
        return type(self)([*self.data, *other])

    def __radd__(self, other: Any) -> Self:
        return type(self)([*other, *self.data])

    def __eq__(self, other: object) -> bool:
        return bool(self.data == _plain(other))

    def insert(self, index: int, item: Any) -> None:
        self.data.insert(index, item)

    def append(self, item: Any) -> None:
        self.data.append(item)


class UserString(_Wrapper, Sequence[Any]):
    def __init__(self, seq: object) -> None:
        self.data = str(seq)

    def __getitem__(self, index: Any) -> Any:
        return type(self)(self.data[index])

    def __add__(self, other: object) -> Self:
        return type(self)(f"{self.data}{other}")

    def __radd__(self, other: object) -> Self:
        return type(self)(f"{other}{self.data}")

    def __int__(self) -> int:
        return int(self.data)

    def __float__(self) -> float:
        return float(self.data)


_forward(UserDict, "__or__ __ror__", rewrap=True)
_forward(
    UserList,
    "__lt__ __le__ __gt__ __ge__ pop remove clear count index reverse sort extend",
)
_forward(UserList, "__mul__ __rmul__ copy", rewrap=True)
_forward(
    UserString,
    """__str__ __hash__ __eq__ __lt__ __le__ __gt__ __ge__ count encode endswith find format index
    isalnum isalpha isascii isdecimal isdigit isidentifier islower isnumeric isprintable isspace
    istitle isupper join partition rfind rindex rpartition rsplit split splitlines startswith""",
)
_forward(
    UserString,
    """__mul__ __rmul__ __mod__ capitalize casefold center expandtabs ljust lower lstrip
    removeprefix removesuffix replace rjust rstrip strip swapcase title translate upper zfill""",
    rewrap=True,
)
