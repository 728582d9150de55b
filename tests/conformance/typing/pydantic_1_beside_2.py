# `pydantic.v1` works in the same script as Pydantic 2.
import pydantic
from pydantic import v1


class Old(v1.BaseModel):
    label: str
    count: int | None


class New(pydantic.BaseModel):
    label: str
    count: int | None


print(repr(Old(label=1, count=2.5)), v1.VERSION, issubclass(Old, pydantic.BaseModel))
for model, error_class in ((Old, v1.ValidationError), (New, pydantic.ValidationError)):
    try:
        model(label=[])
    except error_class as error:
        print([(entry['loc'], entry['type']) for entry in error.errors()])
