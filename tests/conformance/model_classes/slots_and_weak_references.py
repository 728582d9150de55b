# Models with __slots__ of their own.
from pydantic import BaseModel


class Slim(BaseModel):
    __slots__ = ('_note',)
    a: int


slim = Slim(a=1)
object.__setattr__(slim, '_note', 'n')
print(slim, slim._note, slim.__dict__, Slim.__private_attributes__)


class Empty(BaseModel):
    __slots__ = ()


print(repr(Empty()), str(Empty()) == '', Empty() == Empty(), bool(Empty()), dict(Empty()))
