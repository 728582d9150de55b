# Database URLs with checks of their own.
from pydantic import AnyUrl, BaseModel, HttpUrl, PostgresDsn, RedisDsn, UrlConstraints, ValidationError, field_validator, NameEmail, IPvAnyNetwork
from typing import Annotated
class M(BaseModel):
    db: PostgresDsn
    r: RedisDsn = RedisDsn('redis://')
    u: Annotated[AnyUrl, UrlConstraints(preserve_empty_path=True)] = None
    n: IPvAnyNetwork = None
    @field_validator('db')
    def named(cls, v):
        assert v.path and len(v.path) > 1, 'name a database'
        return v
m = M(db='postgres://u:p@h:1,g:2/d', u='http://a.example', n='10.0.0.0/8')
print(m, m.db.hosts(), m.model_dump_json(), HttpUrl('https://münchen.example').unicode_host())
try:
    M(db='postgres://h')
except ValidationError as e:
    print(e)
