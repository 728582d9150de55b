# A function as an annotation is called with the field's value as arguments.
import re

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def span(start: int, stop: int = 10) -> list[int]:
    return list(range(start, stop))


class M(BaseModel):
    numbers: span
    others: list[span] = []


print(M(numbers=("8",), others=[{"start": 1, "stop": 3}]), M.model_json_schema())
attempt(M, numbers=3, others=[["a"]])
attempt(M(numbers=[9]).model_dump)
