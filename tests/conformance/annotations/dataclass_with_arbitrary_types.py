# Unknown types in standard dataclasses follow the config of what holds them.
import dataclasses
import re

from pydantic import BaseModel
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Engine:
    def __repr__(self):
        return "Engine"


@dataclasses.dataclass
class Car:
    engine: Engine


def strict_holder():
    class Garage(BaseModel):
        car: Car


attempt(strict_holder)


class Garage(BaseModel, arbitrary_types_allowed=True):
    car: Car


print(Garage(car={"engine": Engine()}))
attempt(Garage, car={"engine": 1})
attempt(dataclass, Car)
attempt(lambda: dataclass(config={"arbitrary_types_allowed": True})(Car)(Engine()))
