# Allowed extras in exports, copies and assignment.
from pydantic import BaseModel, Extra, Field, root_validator


class Open(BaseModel, extra=Extra.allow):
    a: int = Field(0, alias='A')


class Gather(BaseModel):
    a: int
    rest: dict = {}

    @root_validator(pre=True)
    def gather(cls, values):
        known = {field.alias for field in cls.__fields__.values()}
        return {'rest': {k: values.pop(k) for k in list(values) if k not in known}, **values}


m = Open(A='1', z={'k': Open()})
m._under = 1
print(
    m,
    m.dict(),
    m.json(exclude={'z'}),
    sorted(m.__fields_set__),
    m.copy(exclude={'z'}),
    m.dict(exclude_defaults=True),
    Open(a='raw'),
    Open.schema(),
)
print(Gather(a=1, b=2, c=3), Open(**{'with space': 1}), Open(json=1).json)
