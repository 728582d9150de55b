# A subclass of a known type is unknown, while its instances are accepted for the base.
import collections
import re
import types
import typing
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from pathlib import PurePath, PurePosixPath
from uuid import UUID

from pydantic import PydanticSchemaGenerationError, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Day(date):
    pass


class Items(list):
    pass


class Money(Decimal):
    pass


class Id(UUID):
    pass


class Here(PurePosixPath):
    pass


for tp in (
    Day,
    Items,
    Money,
    Id,
    Here,
    typing.ChainMap[str, int],
    collections.abc.KeysView,
    typing.IO,
    typing.Awaitable[int],
    types.FunctionType,
):
    try:
        TypeAdapter(tp)
    except PydanticSchemaGenerationError as error:
        print(error.code, error.message.partition(". Set")[0])
for tp, value in [
    (date, Day(2020, 1, 1)),
    (list, Items([1])),
    (Decimal, Money(1)),
    (PurePath, Here("a")),
    (Sequence[int], Items(["1"])),
]:
    print(type(TypeAdapter(tp).validate_python(value)).__name__, end=" ")
    attempt(lambda: type(TypeAdapter(tp).validate_python(value, strict=True)).__name__)
