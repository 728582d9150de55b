# Pydantic 1 methods on Pydantic 2 models.
import warnings
from pydantic import BaseModel, parse_obj_as, schema_of, validator, root_validator
with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    class M(BaseModel):
        a: list[int]
        class Config:
            orm_mode = True
            allow_mutation = False
        @validator('a', each_item=True)
        def up(cls, v, values): return v + 1
        @root_validator(pre=True)
        def r(cls, v): return v
    m = M.parse_raw('{"a": [1]}')
    print(m.dict(), m.json(), m.copy(exclude={'a'}), M.schema_json(), M.construct(a=1), M.__fields__, m.__fields_set__)
    print(parse_obj_as(list[int], ['1']), schema_of(int, title='I'))
for x in w:
    print(x.category.__name__, x.message)
