# The order of the hooks that run when a model is defined.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Base(BaseModel):
    def __init_subclass__(cls, **keywords):
        print('init_subclass', cls.__name__, keywords, list(cls.model_fields))

    @classmethod
    def __pydantic_init_subclass__(cls, **keywords):
        print('pydantic_init_subclass', cls.__name__, keywords, list(cls.model_fields))

    @classmethod
    def __pydantic_on_complete__(cls):
        print('complete', cls.__name__)


class Now(Base, tag=1, strict=True):
    a: int


class Later(Base):
    b: 'Missing'


Missing = int
print(Later.__pydantic_complete__, Later.__pydantic_fields_complete__, Later(b='1'))
Later.model_rebuild(force=True)
attempt(lambda: type('Bad', (BaseModel,), {}, tag=1))
