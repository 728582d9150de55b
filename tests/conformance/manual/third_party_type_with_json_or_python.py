# Third party type with json or python.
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


from pydantic_core import core_schema as cs


class Knob:
    def __init__(self, x):
        self.x = x


class Ann:
    @classmethod
    def __get_pydantic_core_schema__(cls, s, h):
        chain = cs.chain_schema([cs.int_schema(), cs.no_info_plain_validator_function(Knob)])
        return cs.json_or_python_schema(
            chain,
            cs.union_schema([cs.is_instance_schema(Knob), chain]),
            serialization=cs.plain_serializer_function_ser_schema(lambda k: k.x),
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, s, h):
        return h(cs.int_schema())


class M(BaseModel):
    k: Annotated[Knob, Ann]


print(M(k='1').model_dump(), M.model_json_schema())
show(lambda: M(k='a'))
