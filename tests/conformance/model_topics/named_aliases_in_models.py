# Named and recursive type aliases as fields.
import json
from typing import Annotated, NewType, TypeVar

from annotated_types import Len
from pydantic import BaseModel, JsonValue
from typing_extensions import TypeAliasType


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


type Tree = dict[str, Tree] | list[Tree] | int
Short = TypeAliasType('Short', Annotated[list[T := TypeVar('T')], Len(max_length=2)], type_params=(T,))
UserId = NewType('UserId', int)


class Doc(BaseModel):
    tree: Tree
    a: Short[int] = []
    b: Short[int] = []
    who: UserId = UserId(1)
    raw: JsonValue = None


print(Doc(tree={'a': ['1', {}]}, a=['1'], raw=[{'x': 1.5}]), Doc.model_fields)
print(json.dumps(Doc.model_json_schema()))
attempt(lambda: Doc(tree=[None], b=[1, 2, 3], raw={1}))
