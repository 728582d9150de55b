# What works on an instance after one of its fields is deleted.
import copy
import warnings

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Pair(BaseModel, validate_assignment=True):
    a: int = 1
    b: int = 2


pair = Pair(a=5)
del pair.a
print(repr(pair), pair.model_dump(), pair.model_dump_json(), pair.model_fields_set, pair == Pair(), copy.deepcopy(pair))
attempt(lambda: pair.a)
attempt(lambda: delattr(pair, 'a'))
pair.b = '3'
pair.a = '4'
print(pair, pair.model_dump())
