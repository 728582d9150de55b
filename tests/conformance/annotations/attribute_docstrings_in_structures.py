# use_attribute_docstrings in dataclasses and TypedDicts.
import dataclasses

from pydantic import ConfigDict, Field, TypeAdapter, with_config
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


config = ConfigDict(use_attribute_docstrings=True)


@dataclass(config=config)
class Dot:
    x: int
    """Across."""
    y: int = Field(0, description="Given.")
    """Ignored."""


@with_config(config)
class Doc(TypedDict):
    """A document."""

    title: str
    """
    The title,
    in full.
    """


@with_config(config)
@dataclasses.dataclass
class Plain:
    n: int = 1
    "A number."


for tp in (Dot, Doc, Plain):
    print(TypeAdapter(tp).json_schema())
