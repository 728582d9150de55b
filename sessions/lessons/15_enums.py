# %% [markdown]
# # Enums
#
# An enum field takes a member or a member's value, and stores the member. With
# `use_enum_values=True` it stores the plain value instead.
#
# That option works during validation, and you have met something that validation skips.

# %% starter
from enum import Enum

from pydantic import BaseModel, ConfigDict


class Size(Enum):
    SMALL = 's'
    LARGE = 'l'


class Cup(BaseModel):
    model_config = ConfigDict(use_enum_values=True)
    size: Size = Size.SMALL


Cup(size=Size.LARGE)

# %% [markdown] question
# What does a cup with the default size hold?
#
# - [ ] `'s'`
# - [x] `<Size.SMALL: 's'>`
# - [ ] `'SMALL'`

# %% predict
Cup().size

# %% [markdown] answer
# Defaults are not validated, so the member was never turned into its value.

# %% [markdown] task
# Make `size` a plain string in every cup, the default one too.

# %% [markdown] hint
# Have the default validated.

# %% [markdown] hint
# Add `validate_default=True` to the config.

# %% solution
from enum import Enum

from pydantic import BaseModel, ConfigDict


class Size(Enum):
    SMALL = 's'
    LARGE = 'l'


class Cup(BaseModel):
    model_config = ConfigDict(
        use_enum_values=True,
        validate_default=True,
    )
    size: Size = Size.SMALL


Cup(size=Size.LARGE)

# %% checks
Cup().size
#: gives 's'
Cup(size=Size.LARGE).size
#: gives 'l'
Cup(size='xl')
#: fails enum
