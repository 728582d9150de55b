# Usage errors raised while a class is made.
import re
from typing import *
from pydantic import *
from pydantic import dataclasses as pd
CASES = '''
class M(BaseModel): a = 1
class M(BaseModel): a: 'Nope'|M(a=1)
class M(BaseModel): model_config: str
class M(BaseModel):|  model_config = {}|  class Config: pass
class M(BaseModel): a: str = Field(regex='x')
class M(BaseModel): a: 43 = 1
class M(BaseModel): __root__: int
class A(BaseModel): a: int|class B(A): a = 2
BaseModel()
create_model('M', a=(int, 1, 2))
class M(RootModel, extra='allow'): root: int
TypeAdapter(BaseModel, config={'strict': True})
class M(BaseModel, validate_by_alias=False, validate_by_name=False): a: int
@with_config({})|class M(BaseModel): pass
@pd.dataclass|class M(BaseModel): pass
TypeAdapter(Self)
type A = A|TypeAdapter(A)
class M(BaseModel): _a: int = Field()
'''
for case in CASES.strip().splitlines():
    try:
        exec(case.replace('|', '\n'))
    except Exception as e:
        print(type(e).__name__, getattr(e, 'code', None), re.sub(r'0x[0-9a-f]+|:[0-9]{6,}', '', str(e)))
