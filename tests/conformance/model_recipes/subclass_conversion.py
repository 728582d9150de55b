# Converting between a model, its parent and its siblings.
from pydantic import BaseModel, TypeAdapter


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Base(BaseModel):
    name: str


class Stored(Base):
    id: int
    secret: str = 's'


class Public(Base, from_attributes=True):
    id: int


stored = Stored(name='n', id=1)
print(repr(Base.model_validate(stored)), repr(Public.model_validate(stored)), repr(Base(**stored.model_dump())))
attempt(lambda: Stored.model_validate(Base(name='n')))
attempt(lambda: Stored.model_validate(Base(name='n'), from_attributes=True))
print(TypeAdapter(Base).dump_python(stored), stored.model_dump(include=Public.model_fields.keys()))
