# Dataclasses inside each other and inside models.
import dataclasses
from typing import Dict, List, Optional
import pydantic
from pydantic import BaseModel, parse_obj_as
from pydantic.schema import schema


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@dataclasses.dataclass(frozen=True)
class Tag:
    name: str
    weight: float = 1


@pydantic.dataclasses.dataclass
class Post:
    tags: List[Tag]
    replies: 'List[Post]' = dataclasses.field(default_factory=list)

    def __post_init_post_parse__(self):
        self.count = len(self.tags)


class Blog(BaseModel):
    posts: Dict[int, Post]
    pinned: Optional[Tag] = Tag('pin')


blog = Blog(posts={'1': {'tags': [('a', '2'), {'name': 3}], 'replies': [[[]]]}})
print(blog, blog.posts[1].count, blog.json(), dataclasses.asdict(blog.posts[1]), sep='\n')
attempt(lambda: Blog(posts={1: {'tags': [{}]}}))
attempt(lambda: Blog(posts={1: {'tags': [{'name': 'a', 'weight': 'x'}, 5]}}))
print(parse_obj_as(List[Tag], [{'name': 1}]), schema([Blog, Post]))
