# A recursive model in containers, unions and computed fields.
from collections import deque
from collections.abc import Mapping, Sequence
from typing import Deque, Optional, Union

from pydantic import BaseModel, computed_field


class Task(BaseModel):
    name: str
    before: tuple["Task", ...] = ()
    by_name: Mapping[str, Union["Task", int]] = {}
    queue: Deque["Task"] = deque()
    seq: Sequence["Task"] = []

    @computed_field
    @property
    def first(self) -> Optional["Task"]:
        return self.before[0] if self.before else None


task = Task(
    name="a",
    before=[{"name": "b"}],
    by_name={"c": {"name": "c"}, "n": "1"},
    queue=[{"name": "d"}],
    seq=({"name": "e"},),
)
print(
    task.model_dump(exclude_defaults=True),
    task.model_dump_json(exclude_unset=True),
    Task.model_json_schema(mode="serialization"),
)
