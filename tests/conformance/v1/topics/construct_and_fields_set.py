# construct, `__fields_set__`, copies and equality.
from typing import List
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel):
    n: int = 0


class Model(BaseModel):
    a: int = Field(alias='A')
    b: List[int] = [1]
    c: Inner = Inner()


for made in (Model.construct(), Model.construct(A='x'), Model.construct({'b'}, a=1, z=2), Model.construct(c={'n': 1})):
    print(repr(made), sorted(made.__fields_set__), made.dict(by_alias=True), made.dict(exclude_unset=True))
attempt(lambda: Model.construct().a)
inner = Inner()
m = Model(A=1, c=inner)
inner.n = 5
print(
    m,
    m.c is inner,
    Model(A=1).b is Model(A=1).b,
    m.copy(update={'a': 'x', 'new': 1}),
    sorted(m.copy(update={'b': 0}, exclude={'a'}).__fields_set__),
)
print(
    m == m.dict(),
    m != m.copy(),
    Inner() == Model.construct(n=0),
    list(m),
    m.__getstate__()['__private_attribute_values__'],
    Model.validate(m) == m,
)
attempt(lambda: Model.parse_obj([('A', 1)]))
attempt(lambda: Model.parse_obj(m))
attempt(lambda: Model.parse_obj('no'))
attempt(lambda: Model.validate(1))
attempt(lambda: Model(**{1: 2}))
attempt(lambda: Model.parse_obj({1: 2}))
