# One Field object shared by several fields and models.
import warnings
from typing import Annotated, Optional

from annotated_types import Lt
from pydantic import BaseModel, Field


shared = Field(1, gt=0, description='shared')
Small = Annotated[int, Field(lt=10), shared]


class A(BaseModel, alias_generator=str.upper):
    a: int = shared
    b: Annotated[float, Lt(5)] = shared
    c: Small
    d: list[Small] = []


class B(BaseModel):
    a: Small = 2
    b: Optional[Small] = Field(None, title='B')


warnings.simplefilter('ignore')
print(A.model_fields, B.model_fields, shared, sep='\n')
print(A.model_fields['a']._attributes_set.keys() >= {'default', 'description'}, A.model_fields['a'] is shared)
