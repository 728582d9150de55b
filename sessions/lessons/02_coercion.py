# %% [markdown]
# # Coercion and strict mode
#
# By default Pydantic is *lax*: it converts a value when nothing is lost. `'3'` and
# `3.0` become `3`, and `'yes'` becomes `True`.
#
# *Strict* mode takes only the type itself. Ask for it on one field with
# `Field(strict=True)`, or on a whole model with the `strict` option.

# %% starter
from pydantic import BaseModel, Field


class Refund(BaseModel):
    cents: int
    approved: bool


Refund(cents='250', approved='yes')

# %% [markdown] question
# What does a lax `int` make of 2.5?
#
# - [ ] `2`
# - [ ] `3`
# - [ ] `2.5`
# - [x] `int_from_float`

# %% predict
Refund(cents=2.5, approved=True).cents

# %% [markdown] answer
# Lax mode converts only when no information is lost, and here the half would be.

# %% [markdown] task
# Let `approved` take only a real `True` or `False`. `cents` should still accept
# `'250'`.

# %% [markdown] hint
# The `strict` option would tighten both fields. You need it on one.

# %% [markdown] hint
# `approved: bool = Field(strict=True)`

# %% solution
from pydantic import BaseModel, Field


class Refund(BaseModel):
    cents: int
    approved: bool = Field(strict=True)


Refund(cents='250', approved=True)

# %% checks
Refund(cents='250', approved=True).cents
#: gives 250
Refund(cents=1, approved='yes')
#: fails bool_type
Refund(cents=1, approved=1)
#: fails bool_type
