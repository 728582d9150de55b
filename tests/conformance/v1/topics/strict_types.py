# Strict types in unions and containers.
from typing import Dict, List, Union
from pydantic import (
    BaseModel,
    StrictBool,
    StrictBytes,
    StrictFloat,
    StrictInt,
    StrictStr,
    confloat,
    conint,
    constr,
    Field,
)


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


Plain = Union[StrictBool, StrictInt, StrictFloat, StrictStr, None]


class Model(BaseModel):
    v: Plain = None
    many: Dict[StrictStr, List[Plain]] = {}
    n: conint(strict=True, ge=0) = 0
    x: confloat(strict=True) = 0.0
    s: StrictStr = Field('', max_length=2)
    b: StrictBytes = b''


for value in (True, 1, 1.0, '1', b'1'):
    attempt(lambda: Model(v=value))
attempt(lambda: Model(many={1: [], 'a': [[]]}, n='1', x=1, s='abc', b=bytearray(b'a')))
print(Model.schema(), Model.__fields__['s'])
