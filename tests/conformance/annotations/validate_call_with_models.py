# Parameters and results that are models, generics and forward references.
import re
from collections.abc import Iterable, Sequence
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class User(BaseModel):
    name: str


@validate_call(validate_return=True)
def rename(user: User, names: "Sequence[str]" = ()) -> User:
    return {"name": names[0] if names else None}


print(rename({"name": "a"}, ["b"]))
attempt(rename, User(name="a"))
T = TypeVar("T", int, str)


@validate_call(config=ConfigDict(validate_return=True))
def first(items: list[T]) -> bool:
    return items[0]


print(first([1]))
attempt(first, [1.5])
attempt(first, ["x"])


class Repo[K]:
    @validate_call
    def get(self, key: "K", fallback: K | None = None):
        return key


print(Repo().get(1))


@validate_call(validate_return=True)
def none() -> None:
    return 1


attempt(none)


@validate_call(validate_return=True)
def many(n: int) -> Iterable[int]:
    yield from ["1"] * n


print(list(many("2")))
