# Custom types in the style of database identifiers.
from typing import Dict, List, Optional
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class ObjectId:
    def __init__(self, text):
        self.text = text

    def __repr__(self):
        return f'ObjectId({self.text!r})'

    def __str__(self):
        return self.text

    @classmethod
    def __get_validators__(cls):
        yield cls.check
        yield cls

    @staticmethod
    def check(v, values):
        if len(str(v)) != 3:
            raise ValueError(f'invalid id after {list(values)}')
        return str(v)

    @classmethod
    def __modify_schema__(cls, field_schema):
        field_schema.update(type='string')


class Doc(BaseModel):
    id: Optional[ObjectId] = Field(alias='_id')
    links: List[ObjectId] = []
    named: Dict[str, ObjectId] = {}

    class Config:
        json_encoders = {ObjectId: str}


doc = Doc(_id=123, links=['abc'], named={'k': ObjectId('xyz')})
print(doc, doc.json(by_alias=True), Doc(), Doc.schema(), sep='\n')
attempt(lambda: Doc(_id='a', links=[None, 'toolong']))
