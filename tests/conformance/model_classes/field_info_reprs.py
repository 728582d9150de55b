# What the repr of a field shows and leaves out.
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from typing import Annotated, Any, Dict, List, Literal, Optional, Tuple

from pydantic import AliasChoices, AliasPath, BaseModel, Field


class Crate(BaseModel):
    a: int
    b: list[int] = Field(default_factory=list, min_length=0, title='B')
    c: Optional[str] = Field(None, alias='C', pattern='x+', strict=True)
    d: Annotated[float, Field(gt=0), Field(lt=9, description='d')] = 1
    e: Literal['x', 1] = Field('x', serialization_alias='E', frozen=True, repr=False)
    f: Callable[[int, str], None] | None = None
    g: Dict[str, Tuple[int, ...]] = {}
    h: datetime = Field(default_factory=datetime.now, examples=[1], exclude=True)
    i: List = Field(validation_alias=AliasChoices('p', AliasPath('q', 0)))
    j: type[int] = Field(int, deprecated=True, json_schema_extra={'k': 1})
    k: Any = Field(default_factory=lambda data: 1, validate_default=True)
    m: Decimal = Field(max_digits=4, decimal_places=1, allow_inf_nan=False)


for name, field in Crate.model_fields.items():
    print(name, repr(field))


print(Field(), Field(...), repr(Field(3, alias_priority=1)))
print(Crate.model_fields['d'].asdict())
print(Crate.model_fields['d'].rebuild_annotation())
