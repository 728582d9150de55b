# %% [markdown]
# # Annotated and TypeAdapter
#
# `Annotated[type, ...]` attaches constraints and validators to a type, so you can name
# it once and use it anywhere, even inside a list.
#
# `TypeAdapter` validates any type without a model around it.

# %% starter
from typing import Annotated

from pydantic import Field, TypeAdapter

Percent = Annotated[int, Field(ge=0, le=100)]

scores = TypeAdapter(list[int])
scores.validate_python(['80', 250])

# %% [markdown] question
# What does an adapter make of this?
#
# - [ ] `250`
# - [ ] `100`
# - [x] `less_than_equal`
# - [ ] `int_type`

# %% predict
TypeAdapter(Percent).validate_python('250')

# %% [markdown] answer
# `'250'` became `250`, and then the bound refused it. Constraints never clamp.

# %% [markdown] task
# Make `scores` take a list of one or more percentages.

# %% [markdown] hint
# The bounds belong to the items, and the length belongs to the list.

# %% [markdown] hint
# `Annotated[list[Percent], Field(min_length=1)]`

# %% solution
from typing import Annotated

from pydantic import Field, TypeAdapter

Percent = Annotated[int, Field(ge=0, le=100)]

scores = TypeAdapter(
    Annotated[list[Percent], Field(min_length=1)]
)
scores.validate_python(['80', 25])

# %% checks
scores.validate_python(['80', 0])
#: gives [80, 0]
scores.validate_python([50, 250])
#: fails less_than_equal
scores.validate_python([])
#: fails too_short
