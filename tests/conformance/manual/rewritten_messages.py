# Rewriting error messages and locations.
from pydantic_core import ErrorDetails, PydanticCustomError
from pydantic import BaseModel, HttpUrl, ValidationError, field_validator
class M(BaseModel):
    a: int
    u: list[HttpUrl]
    c: str
    @field_validator('c')
    def no(cls, v):
        raise PydanticCustomError('not_ok', 'got "{v}"', dict(v=v))
try:
    M(a='x', u=['ftp://a.example'], c='c')
except ValidationError as e:
    out: list[ErrorDetails] = e.errors()
    for x in out:
        if x['type'] == 'url_scheme':
            x['msg'] = 'Use {expected_schemes}.'.format(**x['ctx'])
    print(out, e.json(indent=1), e.error_count(), e.title, repr(e))
