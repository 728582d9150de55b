# %% [markdown]
# # validate_assignment and its gaps
#
# A model is validated when it is made. After that, `obj.field = value` stores anything,
# unless you set `validate_assignment=True`.
#
# Even then Pydantic sees only assignments to the model's own attributes. It misses
# `append` on a list, and changes inside a nested model that does not check its own.

# %% starter
from pydantic import BaseModel, ConfigDict


class Oven(BaseModel):
    degrees: int


class Kitchen(BaseModel):
    model_config = ConfigDict(validate_assignment=True)
    oven: Oven


home = Kitchen(oven={'degrees': 180})
home.oven = 'none'

# %% [markdown] question
# The kitchen checks assignments. What about this one?
#
# - [x] `'hot'`
# - [ ] `180`
# - [ ] `int_parsing`

# %% predict
home.oven.degrees = 'hot'
home.oven.degrees

# %% [markdown] answer
# The assignment is to the oven, and `Oven` does not check. The kitchen is never told.

# %% [markdown] task
# Make `home.oven.degrees = 'hot'` fail.

# %% [markdown] hint
# Which class receives that assignment?

# %% [markdown] hint
# Give `Oven` the same `model_config` line.

# %% solution
from pydantic import BaseModel, ConfigDict


class Oven(BaseModel):
    model_config = ConfigDict(validate_assignment=True)
    degrees: int


class Kitchen(BaseModel):
    model_config = ConfigDict(validate_assignment=True)
    oven: Oven


home = Kitchen(oven={'degrees': 180})
home.oven = 'none'

# %% checks
cafe = Kitchen(oven={'degrees': 180})
cafe.oven.degrees = 'hot'
#: fails int_parsing
cafe.oven.degrees = '200'
#: gives 200
