# What assignment to a dataclass validates, and what it leaves.
import dataclasses
import re
from decimal import Decimal
from typing import Annotated

from annotated_types import Ge
from pydantic import ConfigDict, field_validator
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(config=ConfigDict(validate_assignment=True, str_strip_whitespace=True))
class Account:
    owner: str
    balance: Annotated[Decimal, Ge(0)] = Decimal(0)
    history: list[int] = dataclasses.field(default_factory=list)

    def __post_init__(self):
        print("post init")
        self.owner = self.owner + " "

    @field_validator("balance")
    @classmethod
    def seen(cls, value, info):
        print(info.data)
        return value


account = Account(" a ")
account.balance += 5
account.history.append("x")
attempt(setattr, account, "balance", -1)
attempt(setattr, account, "history", account.history)
del account.history
print(vars(account))
