# __pretty__ and pprint on models.
import pprint
from pydantic import BaseModel
class M(BaseModel):
    a: list[int]
    s: 'M | None' = None
m = M(a=list(range(30)))
print(list(m.__pretty__(lambda x: f'<{x}>'))[:6])
pprint.pprint(m.model_dump(), compact=True, width=40)
m.s = m
print(repr(m).count('Recursion on M'), f'{M(a=[])!s:>20}')
