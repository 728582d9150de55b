# A model can be shown while it is still being initialised.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Noisy(BaseModel):
    x: int

    def __init__(self, **data):
        print(repr(self), str(self) == '', hasattr(self, 'x'), self.__dict__)
        attempt(lambda: self.model_extra)
        attempt(self.model_dump)
        attempt(lambda: list(self))
        super().__init__(**data)


class Private(BaseModel):
    _p: int = 1
    _q: int = 2

    def __init__(self):
        attempt(lambda: self._p)
        self._p = 5
        super().__init__()


print(Noisy(x=1), Private().__pydantic_private__)
