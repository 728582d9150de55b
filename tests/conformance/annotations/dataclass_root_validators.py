# Pydantic 1's validators and wrap validators on a dataclass.
import contextlib
import dataclasses
import warnings

from pydantic import field_validator, model_validator, root_validator, validator
from pydantic.dataclasses import dataclass


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


with shown_warnings():

    @dataclass
    class A:
        a: int
        b: list[int] = dataclasses.field(default_factory=list)

        @validator("b", each_item=True, always=True)
        def plus(cls, value, values):
            return value + values["a"]

        @root_validator(skip_on_failure=True)
        def check(cls, values):
            print(values)
            return values

        @model_validator(mode="wrap")
        @classmethod
        def around(cls, data, handler):
            print(data)
            return handler(data)

        def __post_init_post_parse__(self):
            pass


print(A("1", b=[1]))


@dataclass
class Typo:
    a: int

    @field_validator("b")
    @classmethod
    def check(cls, value):
        return value


print(Typo(1))
