# Named and recursive type aliases.
from typing import Annotated, TypeVar, Union
from annotated_types import Gt, Len
from typing_extensions import TypeAliasType
from pydantic import BaseModel, TypeAdapter, JsonValue, ValidationError
T = TypeVar('T')
Short = TypeAliasType('Short', Annotated[list[T], Len(max_length=2)], type_params=(T,))
type Up = list[Annotated[int, Gt(0)]]
Tree = TypeAliasType('Tree', 'Union[dict[str, Tree], list[Tree], int, None]')
class M(BaseModel):
    a: Short[int]
    b: Up
    c: Up
    d: JsonValue
print(M.model_json_schema(), TypeAdapter(Tree).json_schema())
try:
    M(a=[1, 2, 3], b=[0], c=[], d={'x': [object]})
except ValidationError as e:
    print(e)
