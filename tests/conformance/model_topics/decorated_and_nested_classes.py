# Class decorators and classes nested in a model.
import dataclasses
from enum import StrEnum, auto
from typing import final

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def with_default(cls):
    for field in cls.model_fields.values():
        field.default = None
    cls.model_rebuild(force=True)
    return cls


@with_default
@final
class Outer(BaseModel):
    class Mode(StrEnum):
        ON = auto()

    class Part(BaseModel):
        class Bolt(BaseModel):
            size: int
        bolt: Bolt

    class Error(Exception):
        pass
    mode: Mode
    part: Part


print(Outer(), Outer(mode='on', part={'bolt': {'size': 1}}), Outer.model_fields, list(Outer.model_json_schema()['$defs']))
attempt(lambda: Outer(part=1))
attempt(lambda: dataclasses.dataclass(Outer)(mode=1, part=2))
