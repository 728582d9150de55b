# Plain validators on recursive, optional and model types.
from typing import Annotated, Optional

from pydantic import BaseModel, PlainValidator, field_validator


class Node(BaseModel):
    n: int
    next: Annotated[Optional["Node"], PlainValidator(lambda v: v and Node(n=v))] = None
    peer: "Node" = None

    @field_validator("peer", mode="plain", json_schema_input_type=int)
    @classmethod
    def make(cls, value):
        return cls(n=value)


node = Node(n=1, next=2, peer=3)
print(
    node,
    node.model_dump(exclude_none=True),
    Node.model_json_schema(),
    Node.model_json_schema(mode="serialization"),
)
