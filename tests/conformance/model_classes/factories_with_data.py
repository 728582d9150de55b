# A default factory that reads earlier fields.
from collections import OrderedDict, defaultdict
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Account(BaseModel):
    email: str
    name: str = Field(default_factory=lambda data: data['email'].split('@')[0])
    tags: list = Field(default_factory=lambda extra=1: [extra])
    count: int = Field(default_factory=int, validate_default=True)
    seen: defaultdict[str, list] = Field(default_factory=partial(defaultdict, list))
    when: date = Field(default_factory=date.today, exclude=True, repr=False)
    order: OrderedDict = Field(default_factory=OrderedDict)
    money: Decimal = Field(default_factory=Decimal)
    where: Path = Field(default_factory=Path)


print(Account(email='a@b'))
attempt(lambda: Account(email=1))
print({name: field.default_factory_takes_validated_data for name, field in Account.model_fields.items()})
