# A subclass of str with its own schema, and one without.
from typing import Annotated

from pydantic import BaseModel, Field, GetCoreSchemaHandler, create_model
from pydantic_core import core_schema


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Slug(str):
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler: GetCoreSchemaHandler):
        return core_schema.no_info_after_validator_function(cls, handler(Annotated[str, Field(pattern='^[a-z-]+$')]))


class Bare(str):
    pass


class Post(BaseModel):
    slug: Slug
    by_slug: dict[Slug, int] = {}


post = Post(slug='a-b', by_slug={'c': 1})
print(type(post.slug), post.model_dump_json(), type(post.model_dump()['slug']), Post.model_json_schema())
attempt(lambda: create_model('M', a=Bare))
print(type(create_model('M', a=str)(a=Bare('x')).a))
