# Incomplete JSON read into models.
from pydantic import BaseModel, TypeAdapter
from pydantic_core import from_json


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Dog(BaseModel):
    breed: str = '?'
    friends: list[str] = []


text = '{"breed": "lab", "friends": ["Bo", "Sp'
print(Dog.model_validate(from_json(text, allow_partial=True)), from_json(text, allow_partial='trailing-strings'))
print(TypeAdapter(list[Dog]).validate_json('[{"breed": "a"}, {"friends": ["x"', experimental_allow_partial=True))
attempt(lambda: Dog.model_validate_json(text))
attempt(lambda: Dog.model_validate_json(b'\xff'))
attempt(lambda: Dog.model_validate_json(None))
