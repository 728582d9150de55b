# Types with one name get distinct definitions.
from enum import Enum

from pydantic import BaseModel


def make(field):
    class Item(BaseModel):
        value: field

    class Kind(Enum):
        ONE = field.__name__

    return Item, Kind


(A, KA), (B, KB) = make(int), make(str)


class M(BaseModel):
    a: A
    b: B
    ka: KA
    kb: list[KB]


print(M(a={"value": "1"}, b={"value": "1"}, ka="int", kb=["str"]), M.model_json_schema())
