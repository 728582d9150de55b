# ValidateAs, InstanceOf and PlainValidator for a class of the script's own.
from typing import Annotated

from pydantic import BaseModel, InstanceOf, PlainSerializer, PlainValidator, ValidateAs


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Vector:
    def __init__(self, x, y):
        self.x, self.y = x, y

    def __repr__(self):
        return f'Vector({self.x}, {self.y})'


class Shape(BaseModel):
    x: int
    y: int = 0


class Scene(BaseModel):
    a: Annotated[Vector, ValidateAs(Shape, lambda shape: Vector(shape.x, shape.y))]
    b: InstanceOf[Vector] | None = None
    c: Annotated[Vector, PlainValidator(lambda pair: Vector(*pair)), PlainSerializer(lambda v: [v.x, v.y])] = None


scene = Scene(a={'x': '1'}, c=(2, 3))
print(scene, scene.model_dump_json(exclude={'a'}))
attempt(lambda: Scene(a={}, b=1))
