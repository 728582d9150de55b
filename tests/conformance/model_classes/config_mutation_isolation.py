# Config dicts are copied, so classes do not share them.
from pydantic import BaseModel, ConfigDict


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


shared = ConfigDict(extra='allow')


class A(BaseModel):
    model_config = shared


class B(A):
    pass


class C(BaseModel):
    model_config = A.model_config | {'frozen': True}
    model_config['title'] = 'See'


shared['strict'] = True
A.model_config['title'] = 'Aye'
print(shared, A.model_config, B.model_config, C.model_config, A().model_config is A.model_config)
attempt(lambda: type('D', (BaseModel,), {'model_config': 5}))
attempt(lambda: type('E', (BaseModel,), {'model_config': None}).model_config)
attempt(lambda: setattr(B(), 'model_config', {}))
