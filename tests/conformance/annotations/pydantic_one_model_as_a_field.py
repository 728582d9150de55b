# A Pydantic 1 model inside a Pydantic 2 model gives a warning.
import contextlib
import warnings

from pydantic import BaseModel
from pydantic import v1


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Old(v1.BaseModel):
    n: int


with shown_warnings():

    class New(BaseModel):
        old: Old
