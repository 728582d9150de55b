# A generic class validates its contents with a wrap validator.
import dataclasses
import re
from typing import Any, get_args

from pydantic import BaseModel
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclasses.dataclass
class Owner[T]:
    item: T

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        print("hook", source)
        (item,) = get_args(source) or (Any,)

        def check(owner, validate):
            owner.item = validate(owner.item)
            return owner

        return core_schema.chain_schema(
            [
                core_schema.is_instance_schema(cls),
                core_schema.no_info_wrap_validator_function(check, handler.generate_schema(item)),
            ]
        )


class M(BaseModel):
    typed: Owner[int]
    bare: Owner


print(M(typed=Owner("1"), bare=Owner("1")))
attempt(M, typed={"item": "x"}, bare={"item": 1})


class Lazy:
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return handler.generate_schema(list["Later"])


class N(BaseModel):
    lazy: Lazy


attempt(N, lazy=[])
Later = int
print(N(lazy=["1"]))
