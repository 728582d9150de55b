# validate_call on __new__, __call__, operators and in subclasses.
import re

from pydantic import validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Money:
    @validate_call
    def __new__(cls, cents: int):
        made = super().__new__(cls)
        made.cents = cents
        return made

    @validate_call
    def __call__(self, times: int):
        return self.cents * times

    @validate_call
    def __add__(self, other: int):
        return self.cents + other

    @validate_call
    def __setitem__(self, key: str, value: float):
        print(key, value)


class Tip(Money):
    @validate_call
    def __call__(self, times: float):
        return super().__call__(times)


money = Money("5")
money["a"] = "1"
print(money("2"), money + "1", Tip(1)("2.0"), validate_call(Money(2).__call__)("3"))
attempt(Tip(1), 1.5)
attempt(Money, "x")
