# typing's helpers on models and their fields.
import dataclasses
import inspect
from typing import Annotated, ClassVar, Optional, get_args, get_origin, get_type_hints

from annotated_types import Gt
from pydantic import BaseModel


class Shelf(BaseModel):
    a: 'Annotated[int, Gt(1)]'
    b: Optional[list['Shelf']] = None
    c: ClassVar[int] = 1


print(get_type_hints(Shelf), get_type_hints(Shelf, include_extras=True)['a'], Shelf.__annotations__)
annotation = Shelf.model_fields['b'].annotation
print(get_origin(annotation), get_args(annotation), Shelf | None, list[Shelf], inspect.isclass(Shelf), issubclass(Shelf, BaseModel))
print(dataclasses.is_dataclass(Shelf), callable(Shelf.model_validate), inspect.ismethod(Shelf.model_validate))
