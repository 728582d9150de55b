# %% [markdown]
# # Field constraints
#
# `Field` narrows a type. Numbers take `gt`, `ge`, `lt`, `le` and `multiple_of`. Strings
# and lists take `min_length` and `max_length`, and strings take `pattern`.
#
# Constraints are tested after coercion, and each has an error type of its own. Watch
# them appear in the core schema as you type.

# %% starter
from pydantic import BaseModel, Field


class Locker(BaseModel):
    floor: int
    pin: str = Field(pattern=r'\d{4}')


Locker(floor=-7, pin='1234')

# %% [markdown] question
# Is this pin accepted?
#
# - [x] `'ab12345'`
# - [ ] `'1234'`
# - [ ] `string_pattern_mismatch`

# %% predict
Locker(floor=1, pin='ab12345').pin

# %% [markdown] answer
# A pattern may match anywhere in the string. Anchor it with `^` and `$` to match the
# whole.

# %% [markdown] task
# Allow floors 0 to 9, and pins of exactly four digits.

# %% [markdown] hint
# `ge` and `le` include their bound; `gt` and `lt` do not.

# %% [markdown] hint
# `pattern=r'^\d{4}$'`

# %% solution
from pydantic import BaseModel, Field


class Locker(BaseModel):
    floor: int = Field(ge=0, le=9)
    pin: str = Field(pattern=r'^\d{4}$')


Locker(floor=7, pin='1234')

# %% checks
[Locker(floor=n, pin='0042').floor for n in (0, 9)]
#: gives [0, 9]
Locker(floor=-1, pin='1234')
#: fails ValidationError
Locker(floor=10, pin='1234')
#: fails ValidationError
Locker(floor=1, pin='ab12345')
#: fails ValidationError
Locker(floor=1, pin='abcd')
#: fails ValidationError
