# A forced rebuild picks up a changed nested model.
from pydantic import BaseModel


class Inner(BaseModel):
    n: int


class Outer(BaseModel):
    inner: Inner


Inner.model_config['extra'] = 'allow'
Inner.model_fields['n'].serialization_alias = 'N'
Inner.model_rebuild(force=True)
print(Outer(inner={'n': 1, 'z': 2}).model_dump(by_alias=True))
Outer.model_rebuild(force=True)
print(Outer(inner={'n': 1, 'z': 2}).model_dump(by_alias=True))
