# Subclass fields are dumped only when asked, for each kind of class.


from pydantic import ConfigDict, SerializeAsAny, TypeAdapter
from pydantic.dataclasses import dataclass


@dataclass
class Shape:
    name: str


@dataclass
class Circle(Shape):
    radius: int


@dataclass(config=ConfigDict(polymorphic_serialization=True))
class Open:
    name: str


@dataclass
class Wider(Open):
    extra: int


circle = Circle("c", 1)
print(
    TypeAdapter(Shape).dump_python(circle),
    TypeAdapter(SerializeAsAny[Shape]).dump_python(circle),
    TypeAdapter(list[Shape]).dump_json([circle], serialize_as_any=True),
    TypeAdapter(Shape).dump_python(circle, polymorphic_serialization=True),
    TypeAdapter(Open).dump_python(Wider("w", 2)),
    TypeAdapter(Shape | Circle).dump_python(circle),
)
