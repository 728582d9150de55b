# Config from a class, a dict, keywords and several bases.
import warnings

from pydantic import BaseModel, ConfigDict, create_model, with_config


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Shared:
    frozen = True


class A(BaseModel):
    class Config(Shared):
        orm_mode = True
        smart_union = True
        title = 'Aye'


class B(BaseModel):
    model_config = {'title': 'Bee', 'custom': 1}


class C(A, B, strict=True):
    model_config = ConfigDict(strict=False, populate_by_name=True)


print(A.model_config, C.model_config, BaseModel.model_config, sep='\n')
attempt(lambda: create_model('D', __config__={'validate_by_alias': False, 'validate_by_name': False}))
attempt(lambda: with_config(strict=True)(B))
attempt(lambda: with_config({}, strict=True))
print(type(ConfigDict(a=1)), len(ConfigDict.__annotations__))
