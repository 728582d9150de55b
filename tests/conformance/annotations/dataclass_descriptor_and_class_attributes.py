# Class attributes, nested classes and methods are not fields.
from datetime import time
from typing import Callable, ClassVar, NamedTuple

from pydantic.dataclasses import dataclass


@dataclass
class Shop:
    class Hours(NamedTuple):
        opens: time

    hours: Hours
    other: "Hours" = None
    registry: ClassVar[list] = []
    quoted: "ClassVar[int]" = 1
    untyped = "class attribute"
    _private: int = 0
    callback: Callable[[], int] = lambda: 1

    @staticmethod
    def helper():
        return 2


shop = Shop(["09:00"], _private="1")
print(shop.hours, shop._private, shop.callback(), list(Shop.__pydantic_fields__), Shop.quoted, Shop.helper())
