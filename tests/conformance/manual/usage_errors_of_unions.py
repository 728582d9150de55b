# Usage errors of discriminated unions and validate_call.
import re
from typing import *
from pydantic import *
class Dog(BaseModel):
    k: Literal['d']
class NoKey(BaseModel):
    x: int
class Text(BaseModel):
    k: str
class Aliased(BaseModel):
    k: Literal['a'] = Field(alias='K')
class Chosen(BaseModel):
    k: Literal['a'] = Field(validation_alias=AliasChoices('K', 'k'))
class Checked(BaseModel):
    k: Annotated[Literal['a'], BeforeValidator(str)]
def show(f):
    try:
        f()
    except Exception as e:
        print(type(e).__name__, getattr(e, 'code', None), re.sub(r'0x[0-9a-f]+|:[0-9]{6,}', '', str(e)))
for other in NoKey, Text, Aliased, Chosen, Checked, int:
    show(lambda: TypeAdapter(Annotated[Dog | other, Field(discriminator='k')]))
show(lambda: TypeAdapter(Annotated[Dog | Text, Discriminator(str)]))
def g(**k: Unpack[int]): ...
for target in Dog, len, 3, g, classmethod(g):
    show(lambda: validate_call(target) and None)
