# Reading nested objects by their attributes.
from types import SimpleNamespace
from typing import Annotated

from pydantic import AliasPath, BaseModel, Field, StringConstraints, ValidationError


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class PetRow:
    def __init__(self, name):
        self.name = name

    @property
    def age(self):
        raise RuntimeError('no database')


class Pet(BaseModel, from_attributes=True):
    name: Annotated[str, StringConstraints(max_length=4)]


class AgedPet(Pet):
    age: int = 0


class Owner(BaseModel, from_attributes=True):
    meta: dict[str, int] = Field(alias='meta_')
    pets: list[Pet]
    first: str = Field(validation_alias=AliasPath('pets', 0, 'name'))


print(Owner.model_validate(SimpleNamespace(meta_={}, pets=[PetRow('Rex')])))
try:
    AgedPet.model_validate(PetRow('Rexford'))
except ValidationError as error:
    print(error.errors(include_input=False, include_url=False))


attempt(lambda: Pet.model_validate(3))
