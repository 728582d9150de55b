# A type that validates from a string and serializes back to one.
import dataclasses
import re

from pydantic import BaseModel
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclasses.dataclass
class Words:
    parts: list[str]

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        assert source is Words
        return core_schema.no_info_after_validator_function(
            cls.parse,
            core_schema.str_schema(min_length=1),
            serialization=core_schema.plain_serializer_function_ser_schema(
                cls.join, info_arg=False, return_schema=core_schema.str_schema()
            ),
        )

    @staticmethod
    def parse(text):
        return Words(text.split())

    @staticmethod
    def join(words):
        return " ".join(words.parts)


class Post(BaseModel):
    title: Words
    tags: dict[str, Words | None] = {}


post = Post(title="a b", tags={"k": "c d", "n": None})
print(post, post.model_dump(), Post.model_json_schema(), Post.model_json_schema(mode="serialization"))
attempt(Post, title="", tags={"k": Words([])})
