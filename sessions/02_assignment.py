# /// script
# dependencies = ["pydantic>=2"]
#
# [tool.modelpad]
# format = 1
# clock = "2026-12-20T02:07:07Z"
# seed = 2147547845
# ///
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
#> Oven(degrees='hot', trays=[])

# %% [markdown]
# A toggle runs the steps above again with an option set, and names those that change.
# %%
#: set Oven validate_assignment=True
#> `oven.degrees = 'hot'` now fails with int_parsing
#> `oven` now gives Oven(degrees=180, trays=[])
oven
#> Oven(degrees=180, trays=[])
oven.degrees = '200'
oven.degrees
#> 200

# %% [markdown]
# Changing a list in place is no assignment, so it is still not checked.
# %%
oven.trays.append(7)
oven
#> Oven(degrees=200, trays=[7])
