# Names, identity and metadata of parametrized models.
from collections.abc import Callable
from typing import Annotated, Any, Generic, Literal, Optional, TypeVar, Union

from annotated_types import Gt
from pydantic import BaseModel


T, U = TypeVar('T'), TypeVar('U', default=str)


class Pair(BaseModel, Generic[T, U]):
    a: T
    b: Optional[U] = None


for model in (Pair[int], Pair[list[T], int], Pair[list[T], int][bytes], Pair[int | None, Literal['x']],
              Pair[Pair[int], Any], Pair[Callable[[int], T], None], Pair[Annotated[int, Gt(0)]]):
    print(model.__name__, model.__pydantic_generic_metadata__, model.model_fields['b'].annotation)


print(Pair[int] is Pair[int, str], Pair[T, U] is Pair, Pair[T, int][str] is Pair[str, int])
print(Pair[Union[int, float]] is Pair[Union[float, int]], Pair[int](a=1) == Pair(a=1), issubclass(Pair[int], Pair))


class Named(BaseModel, Generic[T]):
    @classmethod
    def model_parametrized_name(cls, params):
        return params[0].__name__.title() + 'Named'


print(Named[int], Named[int].model_json_schema())
