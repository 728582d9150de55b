# BaseModel, Any and object as field types.
import re

from pydantic import BaseModel, SerializeAsAny


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Pet(BaseModel):
    age: int


class M(BaseModel):
    model: BaseModel
    anything: object = None
    listed: list = []
    shown: SerializeAsAny[BaseModel] = None


m = M(model=Pet(age=1), anything=Pet(age=2), listed=(Pet(age=3),), shown=Pet(age=4))
print(m, m.model_dump(), M.model_json_schema())
attempt(M, model=1)
