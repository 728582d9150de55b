# An adapter over a list of TypedDicts, from Python to JSON and back.
from typing import List, Literal, NotRequired

from pydantic import TypeAdapter, ValidationError
from typing_extensions import TypedDict


class User(TypedDict):
    name: str
    id: int
    roles: NotRequired[frozenset[Literal["admin"]]]


users = TypeAdapter(List[User])
loaded = users.validate_python([{"name": "a", "id": "3", "roles": ["admin"]}])
print(repr(users), loaded, users.validate_json(users.dump_json(loaded)) == loaded)
try:
    users.validate_python([{"name": "a", "id": "x", "other": 1}, []], extra="forbid")
except ValidationError as error:
    print(error, error.json(indent=1, include_url=False))
