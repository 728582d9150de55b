# Dumping values that were never validated.
import warnings
from datetime import date
from typing import Any

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Loose(BaseModel):
    a: int
    b: list[date] = []
    c: Any = None


loose = Loose.model_construct(a='x', b=[1])
print(loose.model_dump(), loose.model_dump_json(warnings=False))
attempt(lambda: loose.model_dump(warnings='error'))
attempt(lambda: Loose(a=1, c=object).model_dump_json())
print(Loose(a=1, c=range(2)).model_dump(mode='json', fallback=list), Loose.model_construct().model_dump())
