# Dataclasses as fields: instances, subclasses, dumps and copies.
import contextlib
import dataclasses
import re
import warnings
from typing import Optional

from pydantic import BaseModel, SerializeAsAny
from pydantic_core import ArgsKwargs


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


@dataclasses.dataclass
class File:
    name: str
    size: Optional[int] = None


@dataclasses.dataclass
class Image(File):
    width: int = 0


@dataclasses.dataclass(slots=True)
class Slim:
    n: int


class Folder(BaseModel):
    files: list[File]
    any_file: SerializeAsAny[File] = None
    slim: Slim | int = 0


given = File(["not checked"])
with shown_warnings():
    folder = Folder(
        files=[given, Image("i", 1, 2), {"name": "n", "size": "3"}], any_file=Image("j"), slim={"n": "1"}
    )
    print(
        folder,
        folder.files[0] is given,
        folder.model_dump(),
        folder.model_dump(serialize_as_any=True, exclude_none=True, exclude={"files": {0}}),
    )
attempt(Folder, files=[("n", 1), Slim(1), ArgsKwargs(("a",))])
print(Folder.model_json_schema())
