# A subclass completes fields that its parent could not.
import inspect
from typing import Annotated

from pydantic import BaseModel, Field
from pydantic.alias_generators import to_camel


class Parent(BaseModel, alias_generator=to_camel):
    some_pet: 'Annotated[Pet, Field(title="pet")]' = Field(description='d')


class Pet(BaseModel):
    n: int


class Child(Parent):
    x_y: int = 0


print(Parent.model_fields, Child.model_fields, sep='\n')
print(Child(somePet={'n': 1}), Parent.__pydantic_complete__)
print(inspect.signature(Child))
