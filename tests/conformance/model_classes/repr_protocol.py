# Overriding parts of a model's repr.
import re
from typing import Any

from pydantic import BaseModel


class Short(BaseModel, extra='allow'):
    a: int = 1
    b: Any = None

    def __repr_args__(self):
        yield None, 'first'
        yield from ((k, v) for k, v in super().__repr_args__() if v is not None)

    def __repr_name__(self):
        return 'S'


class Loop(BaseModel):
    me: Any = None


short = Short(z=2)
print(repr(short), short, list(short.__rich_repr__()), list(short.__pretty__(repr)), f'{short}|{short!r}')
loop = Loop()
loop.me = loop
print(re.sub(r'\d+', 'N', repr(loop)))
