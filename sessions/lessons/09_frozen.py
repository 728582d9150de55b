# %% [markdown]
# # Frozen models
#
# With `frozen=True`, assigning to a field is an error, and the model can be hashed, so
# it can be a dict key or a member of a set.
#
# Freezing is shallow. It guards the model's own attributes, not what is inside them.

# %% starter
from pydantic import BaseModel, ConfigDict


class Recipe(BaseModel):
    model_config = ConfigDict(frozen=True)
    name: str
    steps: list[str]


tea = Recipe(name='tea', steps=['boil'])
tea.name = 'coffee'

# %% [markdown] question
# Can a frozen recipe gain a step?
#
# - [ ] `1`
# - [x] `2`
# - [ ] `frozen_instance`

# %% predict
tea.steps.append('pour')
len(tea.steps)

# %% [markdown] answer
# `append` changes the list and never touches the model, so the model cannot object.

# %% [markdown] task
# Make a recipe unchangeable all the way down, so that it can be hashed. A list should
# still be accepted as input.

# %% [markdown] hint
# Which sequence type cannot change?

# %% [markdown] hint
# `tuple[str, ...]` is a tuple of any length.

# %% solution
from pydantic import BaseModel, ConfigDict


class Recipe(BaseModel):
    model_config = ConfigDict(frozen=True)
    name: str
    steps: tuple[str, ...]


tea = Recipe(name='tea', steps=['boil'])
tea.name = 'coffee'

# %% checks
soup = Recipe(name='soup', steps=['chop', 'boil'])
hash(soup)
#: passes
soup.name = 'stew'
#: fails frozen_instance
Recipe(name='soup', steps=[1])
#: fails string_type
