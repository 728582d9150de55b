# Duck typing and polymorphism in dumps.
from pydantic import BaseModel, SecretStr, SerializeAsAny, ConfigDict
class U(BaseModel):
    name: str
    friends: list['U'] = []
class L(U):
    key: SecretStr
class O(BaseModel):
    a: U
    b: SerializeAsAny[U]
u = L(name='a', key='k', friends=[L(name='b', key='j')])
o = O(a=u, b=u)
print(o.model_dump(), o.model_dump(serialize_as_any=True), o.model_dump_json(polymorphic_serialization=True))
print(o.model_dump(exclude={'a': {'friends': {-1: {'name'}}}, 'b': {'friends': {'__all__': {'friends'}}}}))
