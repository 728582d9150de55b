# Cyclic data in validation and serialization.
from dataclasses import field
from typing import Optional
from pydantic import BaseModel, ValidationError, TypeAdapter, field_serializer
from pydantic.dataclasses import dataclass
class A(BaseModel):
    b: 'Optional[B]' = None
class B(BaseModel):
    a: Optional[A] = None
d = {}
d['a'] = {'b': d}
try:
    B.model_validate(d)
except ValidationError as e:
    print(e)
@dataclass
class Ref:
    id: int
@dataclass
class N(Ref):
    kids: list['N'] = field(default_factory=list)
    @field_serializer('kids', mode='wrap')
    def cut(self, kids, handler):
        try:
            return handler(kids)
        except ValueError as e:
            if not str(e).startswith('Circular reference'):
                raise
            out = []
            for k in kids:
                try:
                    out.append(handler([k]))
                except ValueError:
                    out.append({'id': k.id})
            return out
x, y = N(1), N(2)
x.kids.append(y); y.kids.append(x)
print(x, TypeAdapter(N).dump_python(x))
try:
    TypeAdapter(dict).dump_json(d)
except ValueError as e:
    print(e)
