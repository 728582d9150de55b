# A subclass of the model metaclass.
from pydantic import BaseModel
from pydantic._internal._model_construction import ModelMetaclass
class Meta(ModelMetaclass):
    def __new__(mcs, name, bases, ns, tag=None, **kw):
        cls = super().__new__(mcs, name, bases, ns, **kw)
        cls.__tag__ = tag
        return cls
class M(BaseModel, metaclass=Meta, tag='t', frozen=True):
    a: int = 1
    def __init_subclass__(cls, x=None, **kw): print('init', x, cls.model_fields.keys())
    @classmethod
    def __pydantic_init_subclass__(cls, **kw): print('pydantic', kw, list(cls.model_fields))
    @classmethod
    def __pydantic_on_complete__(cls): print('complete', cls.__name__)
class S(M, x=1):
    b: int
print(M.__tag__, type(S), hash(M()) == hash(M()), 'a' in dir(M), 'a' in dir(M()))
