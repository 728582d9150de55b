# Where None is accepted, converted and refused.
from typing import Any, Dict, List, Optional, Tuple, Union
from pydantic import BaseModel, NoneStr, conint, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    a: List[None] = []
    b: Dict[Optional[str], Optional[int]] = {}
    c: Tuple[None, Any] = (None, None)
    d: Optional[conint(gt=0)] = 5
    e: NoneStr = 'x'
    f: int = 0
    g: Union[List[int], None] = None

    @validator('d', pre=True)
    def blank(cls, v):
        return None if v == '' else v

    @validator('e')
    def after(cls, v):
        return v or 'was none'

    @validator('f', pre=True)
    def zero(cls, v):
        return 0 if v is None else None


attempt(lambda: Model(a=[None], b={None: None}, c=[None, None], d='', e=None, f=None, g=None))
attempt(lambda: Model(a=[0], b=None, c=[1, 1], f=1, g=[None]))
print(Model.schema(), Model(d=None).dict(exclude_none=True))
