# %% [markdown]
# # Assignment
#
# A model is validated when it is made. Assignment is not checked unless you ask.
# %%
from pydantic import BaseModel


class Oven(BaseModel):
    degrees: int
    trays: list[str] = []


oven = Oven(degrees='180')
oven.degrees = 'hot'
oven

# %% [markdown]
# A toggle runs the steps above again with an option set, and names those that change.
# %%
#: set Oven validate_assignment=True
oven
oven.degrees = '200'
oven.degrees

# %% [markdown]
# Changing a list in place is no assignment, so it is still not checked.
# %%
oven.trays.append(7)
oven
