# Nested defaults, empty dicts and None.
import warnings

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Limits(BaseModel):
    cpu: int = 1


class Job(BaseModel):
    a: Limits = Field(default_factory=Limits)
    b: Limits = {}
    c: Limits = Field({'cpu': '2'}, validate_default=True)
    d: Limits | None = None


warnings.simplefilter('ignore')
print(Job(), Job(d={}).model_dump(exclude_unset=True), Job().model_dump(exclude_defaults=True), Job.model_json_schema())
attempt(lambda: Job(a=None))
