# Hooks found on a metaclass, through __getattr__ or on a NewType-like instance.
import re

from pydantic import BaseModel
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Meta(type):
    def __get_pydantic_core_schema__(cls, source, handler):
        return core_schema.literal_schema([cls.__name__])


class Named(metaclass=Meta):
    pass


class Spec:
    def __init__(self, top):
        self.top = top

    def __call__(self):
        pass

    def __get_pydantic_core_schema__(self, source, handler):
        return core_schema.int_schema(le=self.top)


class Disabled(BaseModel):
    n: int


class Static:
    @staticmethod
    def __get_pydantic_core_schema__(source, handler):
        return handler(list[source.item])

    item = bool


class M(BaseModel):
    a: Named
    b: Spec(3)
    c: list[Spec(1)]
    d: Static


attempt(M, a="x", b=4, c=[2], d=["?"])
print(M.model_json_schema())
