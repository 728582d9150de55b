# Fields that hold behaviour.
from collections.abc import Callable
from typing import Protocol, runtime_checkable

from pydantic import BaseModel, SkipValidation


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@runtime_checkable
class Closer(Protocol):
    def close(self): ...


class File:
    def close(self): ...

    def __repr__(self):
        return 'File()'


class Job(BaseModel, arbitrary_types_allowed=True):
    resource: Closer
    step: Callable[[int], int] = abs
    error: type[Exception] = ValueError
    raw: SkipValidation[int] = 0


print(Job(resource=File(), error=KeyError, raw='x'))
attempt(lambda: Job(resource=1, step=2, error=int))
attempt(lambda: Job(resource=File()).model_dump_json())
