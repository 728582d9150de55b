# Iterables are validated as they are consumed.
from collections.abc import Iterable, Sequence
from collections import deque
from pydantic import BaseModel, ValidationError
class M(BaseModel):
    i: Iterable[int]
    s: Sequence[str] = ()
    d: deque[int] = deque()
def gen():
    yield '1'
    yield 'x'
m = M(i=gen(), s=('a',), d=[1])
print(m, next(m.i))
for f in lambda: next(m.i), lambda: M(i=1, s='abc'):
    try:
        f()
    except ValidationError as e:
        print(e)
