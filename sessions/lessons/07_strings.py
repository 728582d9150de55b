# %% [markdown]
# # String options
#
# `model_config` holds options for the whole model. The `str_` ones apply to every
# string in it: `str_strip_whitespace`, `str_to_lower`, `str_to_upper`, `str_min_length`
# and `str_max_length`.
#
# You can type an option, or toggle it in the Config pane, which edits the code for you.

# %% starter
from pydantic import BaseModel, ConfigDict


class Signup(BaseModel):
    model_config = ConfigDict(str_min_length=1)
    user: str
    tags: list[str] = []


Signup(user=' Ada ', tags=['Chess '])

# %% [markdown] question
# A name of three spaces. Does it pass?
#
# - [x] `'   '`
# - [ ] `''`
# - [ ] `string_too_short`

# %% predict
Signup(user='   ').user

# %% [markdown] answer
# Spaces count towards the length. Stripping comes before the length check, so the two
# options work well together.

# %% [markdown] task
# Trim and lower-case every string, and refuse one that is blank.

# %% [markdown] hint
# Keep `str_min_length`, and add two more options.

# %% [markdown] hint
# They are `str_strip_whitespace` and `str_to_lower`.

# %% solution
from pydantic import BaseModel, ConfigDict


class Signup(BaseModel):
    model_config = ConfigDict(
        str_min_length=1,
        str_strip_whitespace=True,
        str_to_lower=True,
    )
    user: str
    tags: list[str] = []


Signup(user=' Ada ', tags=['Chess '])

# %% checks
Signup(user=' Ada ', tags=['Chess '])
#: gives Signup(user='ada', tags=['chess'])
Signup(user='   ')
#: fails string_too_short
