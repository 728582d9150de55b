# from_orm through properties, lazy values and dicts.
from dataclasses import dataclass
from typing import List, Optional
from pydantic import BaseModel, Field, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@dataclass
class TagRow:
    label: str


class PostRow:
    id = '1'
    metadata_ = {'k': 'v'}

    @property
    def tags(self):
        return (TagRow(label) for label in 'ab')

    @property
    def broken(self):
        raise AttributeError('lazy')


class Tag(BaseModel):
    label: str

    class Config:
        orm_mode = True


class Post(BaseModel):
    id: int
    metadata: dict = Field(alias='metadata_')
    tags: List[Tag]
    broken: Optional[int] = 5

    class Config:
        orm_mode = True


class Strict(BaseModel):
    tag: Post


post = Post.from_orm(PostRow())
print(post, sorted(post.__fields_set__), Strict(tag=PostRow()).json(), Tag.validate(TagRow('c')))
attempt(lambda: Post.from_orm({'id': 1}))
attempt(lambda: Strict.from_orm(PostRow()))
attempt(lambda: Tag.parse_obj(TagRow('d')))
