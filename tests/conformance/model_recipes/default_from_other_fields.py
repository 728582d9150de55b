# Defaults worked out from other fields in three ways.
from pydantic import BaseModel, Field, field_validator, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Post(BaseModel):
    title: str
    slug: str = Field(default_factory=lambda data: data['title'].lower().replace(' ', '-'))
    short: str = Field(None, validate_default=True)
    size: int = 0

    @field_validator('short', mode='before')
    @classmethod
    def shorten(cls, value, info):
        return value or info.data.get('title', '')[:3]

    @model_validator(mode='after')
    def measure(self):
        self.size = len(self.title)
        return self


post = Post(title='Big News')
print(post, sorted(post.model_fields_set), Post.model_construct(title='A B'))
attempt(Post)
