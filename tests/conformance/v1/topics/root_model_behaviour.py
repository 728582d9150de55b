# Root models with validators, nesting and assignment.
from typing import Dict, List
from pydantic import BaseModel, Field, root_validator, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Tags(BaseModel, validate_assignment=True):
    """Some tags."""

    __root__: List[str] = Field(default_factory=list, max_items=2)

    @validator('__root__', each_item=True)
    def lower(cls, v):
        return v.lower()

    def __getitem__(self, index):
        return self.__root__[index]


class Index(BaseModel):
    __root__: Dict[str, Tags]

    @root_validator(pre=True)
    def show(cls, values):
        print(values)
        return values


class Word(BaseModel):
    __root__: str


tags = Tags.parse_obj(['A'])
tags.__root__ = ('B', 'C')
index = Index.parse_obj({'k': ['D'], 'l': tags})
print(
    tags[0],
    Tags(),
    repr(index),
    index.dict(),
    index.json(),
    Word.parse_obj(1) == Word(__root__='1'),
    Index.schema(),
    sep='\n',
)
attempt(lambda: setattr(tags, '__root__', list('abc')))
attempt(Word)
attempt(lambda: Word.parse_obj({'a': 1}))
