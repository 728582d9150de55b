# validate_call on methods of a model, with Field defaults.
import inspect
from typing import Annotated

from pydantic import BaseModel, Field, PositiveInt, validate_call


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Cart(BaseModel):
    items: list[str] = []

    @validate_call(validate_return=True)
    def add(self, name: str, count: Annotated[int, Field(gt=0, alias='n')] = 1) -> int:
        self.items += [name] * count
        return str(len(self.items))

    @classmethod
    @validate_call
    def of(cls, *names: str, copies: PositiveInt = Field(default_factory=lambda: 2)):
        return cls(items=names * copies)


cart = Cart.of('a')
print(cart.add('b', n='2'), cart, Cart.add.raw_function.__name__, inspect.signature(cart.add).return_annotation)
attempt(lambda: cart.add(1, 0, 3))
attempt(lambda: Cart.of(1, copies=0))
