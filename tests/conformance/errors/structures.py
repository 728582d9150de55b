# Every error type of models, dataclasses and calls.
from dataclasses import dataclass

from pydantic import BaseModel, Field, TypeAdapter, ValidationError, validate_call
from pydantic_core import SchemaValidator, core_schema


def reject(function, *args, **kwargs):
    try:
        print("accepted", function(*args, **kwargs))
    except ValidationError as error:
        print(error)


class Account(BaseModel, extra="forbid", validate_assignment=True):
    number: int = Field(frozen=True)
    label: str = Field(default_factory=lambda data: f"#{data['number']}")


class Fixed(BaseModel, frozen=True):
    number: int = 0


class Row:
    @property
    def number(self):
        raise LookupError("not loaded")

    def __repr__(self):
        return "Row()"


class Chain(BaseModel):
    next: "Chain | None" = None


@dataclass
class Point:
    x: int


@validate_call
def send(first: int, /, second: int, *, third: int):
    return first


reject(Account)
reject(Account.model_validate, {"number": 1, "other": 2, 3: 4})
reject(Account.model_validate, 1)
reject(Account.model_validate, 1, from_attributes=True)
reject(Fixed.model_validate, Row(), from_attributes=True)
reject(setattr, Account(number=1), "number", 2)
reject(setattr, Account(number=1), "other", 2)
reject(setattr, Fixed(), "number", 2)
reject(TypeAdapter(Point).validate_python, 1)
reject(TypeAdapter(Point).validate_python, {"x": 1}, strict=True)
reject(send)
reject(send, 1, 2, 3, second=2, third=3, fourth=4)
reject(SchemaValidator(core_schema.arguments_schema([])).validate_python, 1)

loop = {}
loop["next"] = loop
reject(Chain.model_validate, loop)
deep = {}
for _ in range(300):
    deep = {"next": deep}
reject(Chain.model_validate, deep)
