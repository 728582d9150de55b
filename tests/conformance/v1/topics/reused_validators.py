# Validators shared between models, and made on the fly.
from functools import partial
from pydantic import BaseModel, create_model, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def normalize(name: str) -> str:
    return name.strip().title()


def at_least(v, limit):
    assert v >= limit, f'below {limit}'
    return v


def scaled(cls, v, **kwargs):
    return v * len(kwargs)


class Producer(BaseModel):
    name: str
    _name = validator('name', allow_reuse=True)(normalize)


class Consumer(BaseModel):
    name: str
    size: int = 1
    _name = validator('name', allow_reuse=True)(normalize)
    _size = validator('size', allow_reuse=True)(lambda v: at_least(v, 2))


class Base(BaseModel):
    @validator('later', check_fields=False)
    def check(cls, v):
        return -v


class Derived(Base):
    later: int


Made = create_model('Made', n=(int, ...), __validators__={'scaled': validator('n')(scaled)})
print(
    Producer(name=' a b'),
    Consumer(name='c', size=2),
    Derived(later=1),
    Made(n=2),
    Base.check(4),
    list(Consumer.__validators__),
)
attempt(lambda: Consumer(name='c', size=1))
attempt(lambda: validator('name')(normalize) and validator('name')(normalize))
