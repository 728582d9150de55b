# Fields with unusual names.
import copy
import inspect

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Odd(BaseModel):
    self: int = 1
    cls: int = 2
    data: int = 3
    model: int = 4
    fields: int = 5
    __mangled: int = 6
    __dunder__: int = 7
    größe: int = 8


odd = Odd(self=0, cls=0, data=0)
print(odd, Odd.model_construct(self=9, data=9), odd.__pydantic_private__, odd.__dunder__, inspect.signature(Odd))
print(odd.model_copy(update={'self': 5}).self, odd.model_dump_json(ensure_ascii=True))
attempt(lambda: copy.replace(odd, data=1))
