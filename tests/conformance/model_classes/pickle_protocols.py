# Pickling with each protocol, frozen models and unpicklable classes.
import pickle

from pydantic import BaseModel, create_model
from pydantic_core import PydanticUndefined


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel, frozen=True):
    a: float


class Outer(BaseModel):
    inner: Inner
    b: int = 10
    _unset: int


outer = Outer(inner={'a': 1})
for protocol in range(2, 6):
    back = pickle.loads(pickle.dumps(outer, protocol))
    print(back == outer, back.model_fields_set, hasattr(back, '_unset'))


def local():
    class Hidden(BaseModel):
        pass
    return Hidden()


attempt(lambda: pickle.dumps(local()))
attempt(lambda: pickle.dumps(create_model('Nameless')()) and 0)
Made = create_model('Made', a=(int, 1))
print(pickle.loads(pickle.dumps(Made())), pickle.loads(pickle.dumps(Outer)) is Outer, pickle.loads(pickle.dumps(PydanticUndefined)))
