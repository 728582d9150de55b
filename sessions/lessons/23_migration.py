# %% [markdown]
# # From Pydantic 1 to 2
#
# Old code often runs on Pydantic 2 with only a warning, and behaves differently.
# `Optional` no longer implies a default, and numbers no longer become strings.
#
# `class Config` became `model_config`, and many options were renamed. An old name is
# warned about and then *ignored*. `:compare` shows both versions, with the new names.

# %% starter
from typing import Optional

from pydantic import BaseModel, ConfigDict


class Item(BaseModel):
    sku: str
    note: Optional[str]

    class Config:
        allow_mutation = False


item = Item(sku='a1', note=None)

# %% [markdown] question
# Pydantic 1 refused this assignment. What does 2 do?
#
# - [ ] `'a1'`
# - [x] `'b2'`
# - [ ] `frozen_instance`

# %% predict
item.sku = 'b2'
item.sku

# %% [markdown] answer
# `allow_mutation` was removed, so the model is no longer protected. Its successor is
# `frozen`.

# %% [markdown] task
# Restore the old behaviour: `note` may be left out, a number is accepted as `sku`, and
# assignment is refused.

# %% [markdown] hint
# Replace `class Config` with `model_config = ConfigDict(...)`, and give `note` a
# default.

# %% [markdown] hint
# The options are `frozen` and `coerce_numbers_to_str`.

# %% solution
from typing import Optional

from pydantic import BaseModel, ConfigDict


class Item(BaseModel):
    model_config = ConfigDict(
        frozen=True, coerce_numbers_to_str=True
    )
    sku: str
    note: Optional[str] = None


item = Item(sku='a1', note=None)

# %% checks
Item(sku=41)
#: gives Item(sku='41', note=None)
Item(sku='a1', note=None).sku = 'b2'
#: fails frozen_instance
