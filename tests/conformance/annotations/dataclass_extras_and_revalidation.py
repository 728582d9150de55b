# Extra arguments, subclass instances and revalidation in dataclasses.
import re

from pydantic import ConfigDict, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for extra in ("ignore", "allow", "forbid"):

    @dataclass(config=ConfigDict(extra=extra, validate_assignment=True))
    class D:
        a: int

    attempt(lambda: vars(D(1, b=2)))
    attempt(lambda: TypeAdapter(D).dump_python(TypeAdapter(D).validate_json('{"a": 1, "b": 2}')))
    attempt(setattr, D(1), "c", 3)
    print(TypeAdapter(D).json_schema())
for mode in ("never", "always", "subclass-instances"):

    @dataclass(config={"revalidate_instances": mode})
    class P:
        a: int

    @dataclass
    class Q(P):
        b: int = 0

    p = P(1)
    p.a = "2"
    print(TypeAdapter(list[P]).validate_python([p, Q(1, 2)]))
