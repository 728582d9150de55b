# A union built at run time from subclasses, with a root model as the tag.
import re
from typing import Annotated, Literal, Union

from pydantic import BaseModel, Field, RootModel, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Kind(RootModel[Literal["boxed"]]):
    pass


class Event(BaseModel):
    pass


class Start(Event):
    kind: Literal["start", "begin"]


class Stop(Event):
    kind: Literal["stop"] | Literal["end"]


class Boxed(Event):
    kind: Kind


AnyEvent = Annotated[Union[tuple(Event.__subclasses__())], Field(discriminator="kind")]
adapter = TypeAdapter(list[AnyEvent])
print(adapter.validate_python([{"kind": "begin"}, {"kind": "end"}, {"kind": "boxed"}]), adapter.json_schema())
attempt(adapter.validate_python, [{"kind": "pause"}])
