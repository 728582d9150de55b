# include and exclude set on fields, merged with those of a call.
from typing import List
from pydantic import BaseModel, Field


class User(BaseModel):
    id: int
    name: str
    password: str = Field('p', exclude=True)


class Transfer(BaseModel):
    id: str = Field(include=True)
    user: User = Field(exclude={'name'}, include=...)
    others: List[User] = Field([], include={'__all__': {'id'}})
    value: int = 0


class Quiet(Transfer):
    class Config:
        fields = {'user': {'exclude': {'id'}}, 'value': {'include': True}}


data = {'id': 't', 'user': {'id': 1, 'name': 'a'}, 'others': [{'id': 2, 'name': 'b'}]}
for model in (Transfer, Quiet):
    transfer = model(**data)
    print(
        transfer.dict(),
        transfer.dict(exclude={'id'}),
        transfer.json(include={'user', 'value'}),
        transfer.copy(),
        model.__exclude_fields__,
        model.__include_fields__,
        sep='\n',
    )
print(User(id=1, name='a').dict(include={'password'}), 'password' in User.schema()['properties'])
