# A standard dataclass holding models, dumped through an adapter.
import dataclasses

from pydantic import BaseModel, Field, TypeAdapter


class Tag1(BaseModel):
    label: str = Field(serialization_alias='Label')


@dataclasses.dataclass(slots=True)
class Post:
    tags: list[Tag1]
    pinned: Tag1 | None = None
    views: int = dataclasses.field(default=0, init=False)


adapter = TypeAdapter(Post)
post = adapter.validate_python({'tags': [{'label': 'a'}], 'views': 5})
print(post, adapter.dump_python(post, by_alias=True), dataclasses.asdict(post), adapter.json_schema(mode='serialization'))
