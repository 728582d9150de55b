# Which names model_rebuild can see.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Waiting(BaseModel):
    a: 'First'
    b: 'Second'


def partly():
    First = int
    attempt(Waiting.model_rebuild)
    attempt(lambda: Waiting(a=1, b=2))

    def deeper():
        Second = str
        attempt(lambda: Waiting.model_rebuild(_parent_namespace_depth=3))
        attempt(lambda: Waiting.model_rebuild(_parent_namespace_depth=0))
    deeper()
    Second = float
    attempt(lambda: Waiting.model_rebuild(raise_errors=False))
    print(Waiting.model_rebuild(), Waiting(a='1', b='2'))


partly()
First = str
print(Waiting.model_rebuild(force=True), Waiting(a='1', b='2'))
