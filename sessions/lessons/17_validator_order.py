# %% [markdown]
# # Validator order and info.data
#
# Fields are validated in the order in which they are *defined*, whatever order the
# caller uses. `info.data` holds only the earlier fields, and only those that passed.
#
# A `@model_validator(mode='after')` runs last, on the finished object, and only if
# every field passed.

# %% starter
from pydantic import BaseModel, field_validator
from pydantic import model_validator


class Stay(BaseModel):
    leave: int
    arrive: int

    @field_validator('leave')
    @classmethod
    def in_order(cls, leave, info):
        if leave <= info.data.get('arrive', 0):
            raise ValueError('leave after you arrive')
        return leave

# %% [markdown] question
# This guest leaves before arriving. Is it caught?
#
# - [x] `Stay(leave=2, arrive=9)`
# - [ ] `value_error`
# - [ ] `KeyError`

# %% predict
Stay(arrive=9, leave=2)

# %% [markdown] answer
# `leave` is defined first, so `arrive` was not in `info.data` yet, and the validator
# compared with 0.

# %% [markdown] task
# Catch a stay that ends before it begins.

# %% [markdown] hint
# One fix changes no logic, only the order of two lines.

# %% [markdown] hint
# Or use `@model_validator(mode='after')`, compare `self.leave` with `self.arrive`, and
# return `self`.

# %% solution
from pydantic import BaseModel, field_validator


class Stay(BaseModel):
    arrive: int
    leave: int

    @field_validator('leave')
    @classmethod
    def in_order(cls, leave, info):
        if leave <= info.data.get('arrive', 0):
            raise ValueError('leave after you arrive')
        return leave

# %% checks
Stay(arrive=9, leave=2)
#: fails value_error
Stay(arrive=2, leave=9)
#: passes
Stay(arrive='soon', leave=9)
#: fails int_parsing
