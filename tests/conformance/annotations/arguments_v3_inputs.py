# The arguments-v3 schema takes calls and mappings, with unpacked TypedDicts.
import re
from pathlib import Path
from typing import Annotated, Unpack

from pydantic import ConfigDict, Field
from pydantic_core import ArgsKwargs, SchemaValidator
from typing_extensions import TypedDict
from pydantic.experimental.arguments_schema import generate_arguments_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class More(TypedDict):
    depth: int


def walk(root: Path, *names: str, follow: Annotated[bool, Field(alias="f")] = False, **more: Unpack[More]):
    pass


validator_ = SchemaValidator(generate_arguments_schema(walk, config=ConfigDict(validate_by_name=True)))
attempt(validator_.validate_python, ArgsKwargs(("a", "b"), {"f": 1, "depth": "2"}))
attempt(validator_.validate_python, {"root": "a", "names": ["b"], "follow": "no", "more": {"depth": "x"}})
attempt(validator_.validate_json, '{"root": "a", "more": {"depth": 1}}')
seen = []
generate_arguments_schema(lambda a, b: 1, parameters_callback=lambda *given: seen.append(given))
print(seen)
