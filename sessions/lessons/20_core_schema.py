# %% [markdown]
# # Reading a core schema
#
# Pydantic compiles each model to a *core schema*: the tree in the Schema pane. The tree
# is what runs, so it settles any doubt about order.
#
# A value enters at the top. A `function-before` node runs its function and then the
# node inside it. A `function-after` node runs the node inside, then its function.

# %% starter
from typing import Annotated

from pydantic import AfterValidator, BaseModel
from pydantic import BeforeValidator


def digits(value):
    return str(value).removesuffix('px')


class Box(BaseModel):
    width: Annotated[int, AfterValidator(digits)]

# %% [markdown] question
# Find `width` in the tree. What does this give?
#
# - [ ] `12`
# - [ ] `'12'`
# - [x] `int_parsing`

# %% predict
Box(width='12px').width

# %% [markdown] answer
# `int` is inside `function-after`, so it runs first and refuses `'12px'`. `digits` is
# never called.

# %% [markdown] task
# Make `'12px'` become the integer 12. Watch the tree change.

# %% [markdown] hint
# `digits` has to see the value before `int` does.

# %% [markdown] hint
# Use `BeforeValidator`.

# %% solution
from typing import Annotated

from pydantic import BaseModel, BeforeValidator


def digits(value):
    return str(value).removesuffix('px')


class Box(BaseModel):
    width: Annotated[int, BeforeValidator(digits)]

# %% checks
Box(width='12px').width
#: gives 12
Box(width=7).width
#: gives 7
Box(width='wide')
#: fails int_parsing
