# Abstract methods, virtual subclasses and structural matching.
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterable

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Shape(BaseModel, ABC):
    @abstractmethod
    def area(self): ...


class Disc(Shape):
    __match_args__ = ('radius',)
    radius: int

    def area(self):
        return 3 * self.radius ** 2


class Stranger:
    pass


attempt(Shape)
Shape.register(Stranger)
print(isinstance(Stranger(), Shape), issubclass(Disc, Shape), Shape.__subclasses__(), isinstance(Disc(radius=1), Iterable))
match Disc(radius='2'):
    case Disc(1):
        print('unit')
    case Disc(radius=r):
        print(r)
