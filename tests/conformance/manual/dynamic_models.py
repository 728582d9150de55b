# create_model with bases, validators, private attributes and derived fields.
from typing import Annotated
from pydantic import BaseModel, Field, PrivateAttr, ValidationError, create_model, field_validator
def alnum(cls, v):
    assert v.isalnum(), 'letters and digits only'
    return v
M = create_model('M', a=(str, Field(alias='A')), b=Annotated[int, Field(gt=0)], _p=(int, PrivateAttr(default=1)),
    __validators__={'v': field_validator('a')(alnum)}, __doc__='Made.')
print(M(A='x', b=1)._p, M.model_json_schema())
def optional(cls):
    fields = {}
    for name, info in cls.model_fields.items():
        d = info.asdict()
        fields[name] = (Annotated[d['annotation'] | None, *d['metadata'], Field(**d['attributes'])], None)
    return create_model(f'{cls.__name__}Patch', __base__=cls, **fields)
print(optional(M)(), optional(M).model_fields)
try:
    M(A='!', b=0)
except ValidationError as e:
    print(e)
