# Warnings and errors for field names that collide.
import re
import warnings
from typing import Final, Required

from pydantic import BaseModel, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Mixin:
    size = 1


attempt(lambda: create_model('A', model_dump_x=int))
attempt(lambda: create_model('B', model_name=int, __config__={'protected_namespaces': ('model_', re.compile('z+'))}))
attempt(lambda: create_model('C', zz=int, __config__={'protected_namespaces': ('a', re.compile('z+'))}))
attempt(lambda: create_model('D', __base__=(Mixin, BaseModel), size=int)())
attempt(lambda: create_model('E', json=str, copy=(int, 1), schema=str).model_fields)
attempt(lambda: create_model('F', model_config=int))
attempt(lambda: create_model('G', limit=(Final[int], 3)).model_fields)
attempt(lambda: create_model('H', limit=Final[int]).model_fields)
attempt(lambda: create_model('I', limit=Required[int]))
