# %% [markdown]
# # A write-once field
#
# `Field(frozen=True)` freezes one field from the moment the object is made. It cannot
# express "may be filled in later, but only once".
#
# For that, override `__setattr__`. Look at the present value, then hand over to
# `super().__setattr__` so that Pydantic still does its part.

# %% starter
from pydantic import BaseModel, Field


class Parcel(BaseModel, validate_assignment=True):
    code: int | None = Field(None, frozen=True)
    grams: int = 0


parcel = Parcel()
parcel.grams = '250'

# %% [markdown] question
# `code` is still `None`. Can it be set?
#
# - [ ] `7`
# - [x] `frozen_field`
# - [ ] `frozen_instance`

# %% predict
parcel.code = 7

# %% [markdown] answer
# A frozen field refuses every assignment, the first included.

# %% [markdown] task
# Let `code` be assigned while it is `None`. After that, raise `AttributeError`.
# Assignments must still be validated.

# %% [markdown] hint
# Replace the `Field` with a plain `None`, and define `__setattr__(self, name, value)`.

# %% [markdown] hint
# Raise if `name == 'code' and self.code is not None`. Otherwise call
# `super().__setattr__(name, value)`.

# %% solution
from pydantic import BaseModel


class Parcel(BaseModel, validate_assignment=True):
    code: int | None = None
    grams: int = 0

    def __setattr__(self, name, value):
        if name == 'code' and self.code is not None:
            raise AttributeError('code is set')
        super().__setattr__(name, value)


parcel = Parcel()
parcel.grams = '250'

# %% checks
box = Parcel()
box.code = '7'
#: gives 7
box.code = 8
#: fails AttributeError
box.grams = 'heavy'
#: fails int_parsing
