# Defaults of every kind, and those that cannot be shown.
import warnings
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from enum import Enum
from pathlib import Path
from typing import Annotated, Any
from uuid import UUID

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, PlainSerializer, SecretStr, TypeAdapter, create_model
from pydantic_core import MISSING


def show(annotation, config=None, **options):
    for mode in "validation", "serialization":
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                print(TypeAdapter(annotation, config=config).json_schema(mode=mode, **options))
            except Exception as e:
                print(type(e).__name__, e)
        for warning in caught:
            print(warning.category.__name__, warning.message)


class Grade(Enum):
    FINE = "fine"


class Sieve(BaseModel):
    mesh_size: int = Field(2, alias="Mesh")
    a: int = 1


@dataclass(frozen=True)
class Scoop:
    grams: int = 5


class Unknown:
    def __repr__(self):
        return "Unknown()"


for default in (
    None, 1.5, float("inf"), b"raw", b"\xff", (1, 2), {3, 1, 2}, frozenset({"b", "a"}), {"z": 1, "a": {"y": 1, "b": 2}}, {1: date(2020, 1, 2)},
    Decimal("1.50"), UUID(int=1), Path("/tmp"), timedelta(days=1), Grade.FINE, Sieve(), [Sieve()], Scoop(), SecretStr("x"),
    Unknown(), [Unknown()], int, MISSING,
):
    show(create_model("Jar", content=(Any, default)))
show(create_model("Jar", content=(Sieve, Sieve())), by_alias=False)
show(create_model("Jar", __config__=ConfigDict(ser_json_timedelta="float", ser_json_bytes="base64"), a=(timedelta, timedelta(1)), b=(bytes, b"\xff")))


class Recipe(BaseModel, json_schema_serialization_defaults_required=True):
    made: list[int] = Field(default_factory=list)
    loud: Annotated[str, PlainSerializer(str.upper)] = "quiet"
    checked: Annotated[int, PlainSerializer(lambda n: f"{n}g", return_type=str), AfterValidator(abs)] = 3
    skipped: Annotated[int | None, PlainSerializer(lambda n: n + 1, return_type=int, when_used="unless-none")] = None
    broken: Annotated[int, PlainSerializer(lambda n: 1 / n)] = 0
    sometimes: int = Field(0, exclude_if=lambda n: n == 0)
    grade: Grade = Grade.FINE


show(Recipe)
