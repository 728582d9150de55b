# Error messages replaced by type, with dotted paths.
from enum import Enum

from pydantic import BaseModel, Field, TypeAdapter, ValidationError


MESSAGES = {'missing': 'is needed', 'string_too_short': 'needs {min_length} letters', 'enum': 'must be {expected}'}


class Role(Enum):
    A = 'a'
    B = 'b'
    C = 'c'


class Member(BaseModel):
    name: str = Field(min_length=2)
    role: Role


try:
    TypeAdapter(dict[str, list[Member]]).validate_python({'x': [{'name': 'a'}, {'name': 1, 'role': 'z'}]})
except ValidationError as error:
    for line in error.errors():
        print('.'.join(map(str, line['loc'])), MESSAGES.get(line['type'], line['msg']).format(**line.get('ctx', {})))
