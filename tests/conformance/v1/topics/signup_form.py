# A user model with coercion, defaults and a printed error report.
from datetime import datetime
from typing import List, Optional
from pydantic import BaseModel, ValidationError, validator


class Signup(BaseModel):
    id: int
    name = 'Jane'
    joined: Optional[datetime] = None
    friends: List[int] = []
    password: str
    repeat: str

    @validator('name')
    def has_space(cls, v):
        if ' ' not in v:
            raise ValueError('must contain a space')
        return v.title()

    @validator('repeat')
    def matches(cls, v, values, **kwargs):
        if 'password' in values and v != values['password']:
            raise ValueError('passwords differ')
        return v


user = Signup(id='7', joined='2019-06-01 12:22', friends=[1, '2', b'3'], password='a', repeat='a')
print(user, user.dict(), sorted(user.__fields_set__), list(Signup.__fields__), sep='\n')
try:
    Signup(name='x', joined='broken', friends=[1, 'two'], password='a', repeat='b')
except ValidationError as error:
    print(error, error.json(), sep='\n')
