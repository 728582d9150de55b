# Standard dataclasses as fields, and made validating.
import dataclasses
import pydantic
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@dataclasses.dataclass
class Meta:
    seen: int
    tag: str = 'x'


@dataclasses.dataclass
class File(Meta):
    name: str = ''


class Folder(BaseModel):
    file: File


print(File('1'), Folder(file=File('1')), Folder(file={'seen': '2'}), File('3'))
attempt(lambda: Folder(file=File('x')))
print(Folder(file=File(1)).dict(), Folder(file=File(1)).json(), Folder.schema())


@dataclasses.dataclass
class Point:
    x: int


Checked = pydantic.dataclasses.dataclass(Point)
print(Checked('1'), Point('1'), Checked(1) == Point(1), isinstance(Point(1), Checked), type(Checked).__name__)
attempt(lambda: Checked('a'))
