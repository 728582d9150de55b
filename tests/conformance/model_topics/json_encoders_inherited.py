# The deprecated json_encoders option along a hierarchy.
import warnings
from datetime import date, datetime

from pydantic import BaseModel


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Money:
    def __init__(self, cents):
        self.cents = cents


class Base(BaseModel, arbitrary_types_allowed=True, json_encoders={date: lambda d: d.year, Money: lambda m: m.cents / 100}):
    pass


class Bill(Base):
    due: datetime
    amounts: list[Money]


print(Bill(due=0, amounts=[Money(150)]).model_dump_json())
