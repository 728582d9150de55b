# validate_arguments builds a model of a function's arguments.
import contextlib
import re
import warnings

from pydantic import Field
from pydantic import validate_arguments


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


with shown_warnings():

    @validate_arguments
    def fold(a: int, /, b: int = 2, *, c: str = Field(default_factory=str)):
        return a, b, c

    @validate_arguments(config={"str_to_upper": True})
    def gather(first: str, *rest: int, **named: float):
        return first, rest, named


print(
    fold("1"),
    fold(1, "3", c="x"),
    gather("a", "1", z="2"),
    list(fold.model.model_fields),
    fold.model.__name__,
    repr(gather.validate("q")),
)
attempt(fold, "x")
attempt(fold, 1, 2, 3)
attempt(fold, 1, z=1, y=2)
attempt(fold, a=1)
attempt(fold, 1, 2, b=2)
