# Each frozen class hashes its own fields.
from pydantic import BaseModel, create_model


class A(BaseModel, frozen=True):
    x: int


class B(A):
    y: int


a = A(x=1)
before = hash(a)
a.__dict__['other'] = 1
print(A.__hash__ != B.__hash__, hash(B(x=1, y=1)) != hash(B(x=1, y=2)), hash(a) == before == A.__hash__(a) == a.__hash__())
del a.__dict__['x']
print(hash(a) != before, hash(create_model('E', __config__={'frozen': True})()))


class Doubled(B):
    def __hash__(self):
        return 2 * super().__hash__()


print(hash(Doubled(x=1, y=2)) == hash(2 * hash((1, 2))), callable(A.__hash__), BaseModel.__hash__)
