# validate_call with other decorators, overriding and errors from the body.
import re
from functools import wraps

from pydantic import BaseModel, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def logged(function):
    @wraps(function)
    def wrapper(*args, **kwargs):
        print("called with", args, kwargs)
        return function(*args, **kwargs)

    return wrapper


@validate_call
@logged
def inner(a: int, b: float = 1):
    return a


inner("1", b="2")


@validate_call
@validate_call(validate_return=True)
def twice(a: int) -> float:
    return a


print(twice("1"))


@validate_call
def fails(a: int):
    raise ValueError("from the body")


attempt(fails, 1)


class Model(BaseModel):
    n: int = 0

    @validate_call
    def add(self, other: int) -> "int":
        return self.n + other

    @property
    @validate_call(validate_return=True)
    def text(self) -> str:
        return self.n


attempt(Model().add, "x")
attempt(lambda: Model().text)
print(validate_call(Model(n=1).add.raw_function.__get__(Model(n=5)))("2"), validate_call()(lambda x: x)(x=1))
attempt(validate_call, config=None, other=1)
