# Aliases that are empty, shared or swapped.
import inspect

from pydantic import BaseModel, Field, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Odd(BaseModel, populate_by_name=True):
    a: int = Field(alias='')
    b: int = Field(alias='c')
    c: int = Field(alias='b')
    d: int = Field(0, alias='c')


odd = Odd(**{'': 1, 'b': 2, 'c': 3})
print(odd, odd.model_dump(by_alias=True), Odd.model_fields['a'], inspect.signature(Odd))
print(Odd.model_construct(b=2, c=3), Odd.model_json_schema())
attempt(lambda: create_model('M', a=int, __config__={'alias_generator': 'camel'}).model_fields)
