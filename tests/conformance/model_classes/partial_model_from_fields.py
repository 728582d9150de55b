# Making every field optional with create_model.
import copy
from typing import Annotated

from pydantic import BaseModel, Field, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Pet(BaseModel):
    name: Annotated[str, Field(min_length=2, alias='Name')]
    legs: int = Field(4, le=8, description='count')


fields = {}
for name, info in Pet.model_fields.items():
    parts = info.asdict()
    fields[name] = (Annotated[parts['annotation'] | None, *parts['metadata'], Field(**parts['attributes'])], None)


Patch = create_model('Patch', __base__=Pet, **fields)
print(Patch.model_fields, Patch())
attempt(lambda: Patch(Name='x', legs=9))
Same = create_model('Same', **{name: (info.annotation, info) for name, info in Pet.model_fields.items()})
print(Same.model_fields)
loose = copy.deepcopy(Pet.model_fields['name'])
loose.default = 'zz'
print(create_model('Loose', name=(str, loose))())
