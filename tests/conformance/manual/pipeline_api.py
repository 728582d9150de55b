# The experimental pipeline.
from datetime import datetime
from typing import Annotated
from pydantic import BaseModel, ValidationError
from pydantic.experimental.pipeline import validate_as
class M(BaseModel):
    name: Annotated[str, validate_as(str).str_strip().str_lower()]
    age: Annotated[int, (validate_as(int) | validate_as(str).str_strip().validate_as(int)).gt(0)]
    word: Annotated[str, validate_as(...).transform(str.upper).predicate(lambda x: x != 'NO')]
    kids: Annotated[list[int], validate_as(...).len(0, 2)]
print(M(name=' AB ', age='3', word='a', kids=[]))
try:
    M(name='1', age=0, word='no', kids=[1, 2, 3])
except ValidationError as e:
    print(e)
