# Keys of a dict whose key type is declared.
import warnings
from datetime import date, timedelta
from enum import Enum
from typing import Annotated, Literal, NamedTuple
from uuid import UUID

from pydantic import Json, PlainSerializer, TypeAdapter, WrapSerializer


def attempt(dump):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            print("  ", repr(dump()))
        except Exception as e:
            print("  ", type(e).__name__, e)
    for warning in caught:
        print("  ", warning.category.__name__, warning.message)


def show(serializer, value, **options):
    attempt(lambda: serializer.to_python(value, **options))
    attempt(lambda: serializer.to_python(value, mode="json", **options))
    attempt(lambda: serializer.to_json(value, **options))


class Side(Enum):
    LEFT = 1


class Cell(NamedTuple):
    row: int
    column: str


cases = [
    (float, 1), (float, 1e20), (float, float("inf")), (int, True), (bool, True), (None, None),
    (int | None, None), (int | None, 1), (tuple[int, str], (1, "a")), (tuple[int, ...], (1, "a")),
    (Cell, Cell(1, "a")), (frozenset[int], frozenset({1})), (Side, Side.LEFT), (Literal[1], 1),
    (int | str, 1), (int | str, 1.5), (complex, 1j), (Json[int], 1), (bytes, b"a"), (list[int], (1,)),
    (date, date(2020, 1, 2)), (timedelta, timedelta(1)), (UUID, UUID(int=3)), (str, 1),
    (Annotated[int, PlainSerializer(lambda n: n + 1)], 1),
    (Annotated[int, WrapSerializer(lambda n, handler: (handler(n), "b"))], 1),
]
for annotation, key in cases:
    print(repr(key))
    show(TypeAdapter(dict[annotation, int]).serializer, {key: 0})
