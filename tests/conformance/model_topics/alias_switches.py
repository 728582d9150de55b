# validate_by_name, validate_by_alias and serialize_by_alias across nested models.
import inspect

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel, validate_by_name=True, serialize_by_alias=True):
    n: int = Field(alias='N')


class Outer(BaseModel, validate_by_alias=False, loc_by_alias=False):
    inner: Inner = Field(alias='Inner')


outer = Outer(inner={'n': 1})
print(outer.model_dump(), outer.model_dump(by_alias=True), outer.model_dump(by_alias=False), Outer.model_config)
attempt(lambda: Outer(Inner={'N': 1}))
attempt(lambda: Outer.model_validate({'Inner': {'n': 1}}, by_alias=True, by_name=False))
print(Outer.model_json_schema(), Outer.model_json_schema(by_alias=False)['$defs'], inspect.signature(Inner))
