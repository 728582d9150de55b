# Copying the pieces that describe a model.
import copy
import dataclasses
import pickle
from typing import Annotated

from annotated_types import Gt
from pydantic import AliasChoices, AliasPath, BaseModel, Field, PrivateAttr, computed_field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Spec(BaseModel, frozen=True):
    a: Annotated[int, Gt(1)] = Field(2, validation_alias=AliasChoices('a', AliasPath('b', 0)), examples=[[1]])
    _p: int = PrivateAttr(3)

    @computed_field
    def c(self) -> int:
        return 1


field = Spec.model_fields['a']
for clone in (copy.copy(field), copy.deepcopy(field)):
    print(clone, clone == field, clone.examples is field.examples, clone.metadata is field.metadata)


print(pickle.loads(pickle.dumps(field.validation_alias)), copy.deepcopy(Spec.__private_attributes__), copy.deepcopy(Spec) is Spec)
attempt(lambda: pickle.loads(pickle.dumps(Field(1, gt=0))))
print(copy.copy(Spec.model_computed_fields['c']).repr, dataclasses.is_dataclass(AliasPath('a')))
attempt(lambda: setattr(field, 'unknown', 1))
