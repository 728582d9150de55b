# Standard and Pydantic dataclasses inherit from, wrap and contain each other.
import dataclasses
import re

from pydantic import BaseModel, Field
from pydantic.dataclasses import dataclass, is_pydantic_dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclasses.dataclass
class Base:
    """Plain."""

    a: int
    b: int = Field(2, kw_only=True, ge=0)


@dataclass
class Child(Base):
    c: float = 0.0


Checked = dataclass(Base)
print(
    Child("1", "3"),
    Checked("1"),
    Base("1", 2),
    Checked.__doc__,
    issubclass(Checked, Base),
    is_pydantic_dataclass(Base),
)
attempt(Child, 1, b=-1)


class Undecorated(Child):
    pass


print(Undecorated("4"), is_pydantic_dataclass(Undecorated))


class Holder(BaseModel, revalidate_instances="always"):
    base: Base


print(Holder(base={"a": "1"}), Holder(base=Base("7", 1)))
attempt(Holder, base=3)
attempt(Holder.model_validate, {"base": {"a": 1}}, strict=True)
