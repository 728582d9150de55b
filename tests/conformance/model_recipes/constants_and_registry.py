# A class variable as a registry, filled as instances are made.
from typing import ClassVar

from pydantic import BaseModel, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Unit(BaseModel, frozen=True):
    known: ClassVar[dict[str, 'Unit']] = {}
    METRE: ClassVar['Unit']
    symbol: str

    def model_post_init(self, _):
        self.known.setdefault(self.symbol, self)

    @model_validator(mode='wrap')
    @classmethod
    def by_symbol(cls, value, handler):
        return cls.known[value] if isinstance(value, str) else handler(value)


Unit.METRE = Unit(symbol='m')


class Length(BaseModel):
    unit: Unit


print(Length(unit='m').unit is Unit.METRE, Length(unit={'symbol': 'ft'}), list(Unit.known))
attempt(lambda: Length(unit='parsec'))
