# Descriptions from docstrings, with inheritance and generics.
from pydantic import BaseModel, Field


class Base[T](BaseModel, use_attribute_docstrings=True):
    a: T
    """First.

    More."""
    b: int = Field(description='given')
    """Ignored."""
    c: int


class Child(Base[int]):
    d: 'int'
    'Fourth.'


print({name: field.description for name, field in Child.model_fields.items()})
