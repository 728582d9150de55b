# Generators as input to collections.
from typing import Iterable, List, Sequence, Set, Tuple
from pydantic import BaseModel, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def numbers():
    yield from ('1', 2, 3.0)


class Model(BaseModel):
    a: List[int] = None
    b: Set[int] = None
    c: Tuple[int, ...] = None
    d: Sequence[int] = None
    e: Iterable[int] = None
    f: Tuple[int, int, int] = None

    @validator('e')
    def first_is_int(cls, v, field):
        value, error = field.sub_fields[0].validate(next(v), {}, loc='first')
        print(repr(value), error)
        return v


m = Model(a=numbers(), b=numbers(), c=numbers(), d=numbers(), e=numbers())
print(m.a, m.b, m.c, type(m.d).__name__, list(m.d), list(m.e))
attempt(lambda: Model(f=numbers()))
attempt(lambda: Model(a=iter([1]), b={1: 2}.keys(), c=map(int, '1'), d=frozenset([1])))
attempt(lambda: Model(d=frozenset(['1'])))
attempt(lambda: list(Model(e='xy').e))
