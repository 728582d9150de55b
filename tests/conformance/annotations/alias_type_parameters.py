# Aliases with bounded, defaulted, unused and reordered parameters.
import re
from datetime import date

from pydantic import TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


type Bounded[T: int] = list[T]
type Swapped[A, B] = dict[B, A]
type Unused[T] = str
type Composed[T] = Swapped[Bounded[T], str] | None
type Defaulted[T = date] = tuple[T]
for tp, value in [
    (Bounded, ["1"]),
    (Bounded[bool], [1]),
    (Swapped[int, float], {"1": "2"}),
    (Unused[int], 1),
    (Composed[int], {"k": ["x"]}),
    (Defaulted, ["2020-01-01"]),
    (Swapped[int], {}),
]:
    attempt(lambda: TypeAdapter(tp).validate_python(value))
print(TypeAdapter(tuple[Composed[int], Composed[bool], Bounded]).json_schema())
