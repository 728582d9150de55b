# Subclass instances, registries and match statements.
from typing import ClassVar, Dict, List
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Shape(BaseModel):
    registry: ClassVar[Dict[str, type]] = {}

    def __init_subclass__(cls, **kwargs):
        super().__init_subclass__(**kwargs)
        cls.registry[cls.__name__.lower()] = cls

    @classmethod
    def __get_validators__(cls):
        yield cls.choose

    @classmethod
    def choose(cls, value):
        return value if isinstance(value, Shape) else cls.registry[value['kind']](**value)


class Circle(Shape):
    r: float


class Square(Shape):
    side: int


class Drawing(BaseModel):
    shapes: List[Shape]


drawing = Drawing(shapes=[{'kind': 'circle', 'r': 1}, Square(side=2)])
print(drawing, drawing.json(), Shape.__subclasses__(), Drawing.schema())
attempt(lambda: Drawing(shapes=[{'kind': 'square'}, 3]))
attempt(lambda: Drawing(shapes=[{'kind': 'star'}]))
match drawing.shapes:
    case [Circle(r=r), Square()]:
        print(r)
