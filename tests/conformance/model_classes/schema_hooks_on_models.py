# Models that change their own core schema and JSON Schema.
import warnings

from pydantic import BaseModel, TypeAdapter
from pydantic_core import core_schema


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Point(BaseModel):
    x: int

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return core_schema.no_info_before_validator_function(lambda v: {'x': v} if isinstance(v, int) else v, handler(source))

    @classmethod
    def __get_pydantic_json_schema__(cls, schema, handler):
        result = handler.resolve_ref_schema(super().__get_pydantic_json_schema__(schema, handler))
        result['examples'] = [1]
        return result


class Old(BaseModel):
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return super().__get_pydantic_core_schema__(source, handler)


print(Point.model_validate(3), TypeAdapter(list[Point]).validate_python([1]), Point.model_json_schema(), repr(Old()))
