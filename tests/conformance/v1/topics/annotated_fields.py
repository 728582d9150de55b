# `Annotated` with and without `Field`.
from typing import Annotated, List, Optional
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


Percent = Annotated[float, Field(ge=0, le=100, description='a share')]


class Model(BaseModel):
    a: Percent
    b: Percent = 50
    c: Annotated[int, 'note'] = 1
    d: Annotated[List[str], Field(default_factory=list, max_items=1)]
    e: List[Percent] = []
    f: Optional[Percent] = None
    g: Annotated[Optional[str], Field(alias='G', min_length=2)]


attempt(lambda: Model(a='1', e=[500], f=500))
attempt(lambda: Model(a=-1, b=101, c='x', d=[1, 2], G='a'))
print(Model.schema(), *Model.__fields__.values(), sep='\n')
