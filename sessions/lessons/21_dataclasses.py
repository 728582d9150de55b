# %% [markdown]
# # Dataclasses and TypedDict
#
# Pydantic also understands standard dataclasses and `TypedDict`s. They check nothing
# themselves: they are validated when they are a field's type, or go through a
# `TypeAdapter`.
#
# `pydantic.dataclasses.dataclass` is a drop-in decorator whose classes validate their
# own arguments.

# %% starter
from dataclasses import dataclass
from typing import TypedDict

from pydantic import TypeAdapter


class Style(TypedDict):
    width: int


@dataclass
class Line:
    length: float
    style: Style


data = {'length': '2', 'style': {'width': '1'}}
TypeAdapter(Line).validate_python(data)

# %% [markdown] question
# And when the dataclass is called directly?
#
# - [ ] `2.0`
# - [x] `'2'`
# - [ ] `float_type`

# %% predict
Line(**data).length

# %% [markdown] answer
# A standard dataclass stores what it is given. Only the adapter validated.

# %% [markdown] task
# Make calling `Line(...)` validate, and keep it a dataclass.

# %% [markdown] hint
# Only an import has to change.

# %% [markdown] hint
# `from pydantic.dataclasses import dataclass`

# %% solution
from typing import TypedDict

from pydantic import TypeAdapter
from pydantic.dataclasses import dataclass


class Style(TypedDict):
    width: int


@dataclass
class Line:
    length: float
    style: Style


data = {'length': '2', 'style': {'width': '1'}}
TypeAdapter(Line).validate_python(data)

# %% checks
Line('2', {'width': '1'})
#: gives Line(length=2.0, style={'width': 1})
Line(2, {})
#: fails missing
