# Json schema generator omits callables.
import json
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import *
from uuid import UUID

from pydantic import *


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


from pydantic.json_schema import GenerateJsonSchema
from pydantic_core import PydanticOmit


class G(GenerateJsonSchema):
    def handle_invalid_for_json_schema(self, schema, error_info):
        raise PydanticOmit

    def sort(self, value, parent_key=None):
        return value


class M(BaseModel):
    z: str = Field('a', examples=['b'], json_schema_extra={'k': 1})
    f: Callable = len


print(M.model_json_schema(schema_generator=G))
show(lambda: M.model_json_schema())
