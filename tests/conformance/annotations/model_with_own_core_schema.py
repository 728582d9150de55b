# A model or dataclass may wrap the schema that it would have had.
import re
from typing import Optional

from pydantic import BaseModel
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Wrapped(BaseModel):
    n: int
    child: Optional["Wrapped"] = None

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        schema = handler(source)
        print(schema["type"], "ref" in schema)
        return core_schema.no_info_before_validator_function(
            lambda v: {"n": v} if isinstance(v, int) else v, schema
        )


class Edited(BaseModel):
    n: int

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        schema = handler(source)
        schema["schema"]["fields"]["n"]["schema"]["gt"] = 5
        return schema


class Both(BaseModel):
    a: Edited
    b: Edited
    w: Wrapped


print(Wrapped.model_validate(3))
attempt(Both, a={"n": 1}, b={"n": 6}, w=2)
