# %% [markdown]
# # Required, optional and defaults
#
# Two separate questions decide a field.
#
# - Its *type* says which values are allowed. `str | None` allows `None`.
# - Its *default* says whether it may be left out.
#
# `Optional[str]` is another spelling of `str | None`. Despite the name, it answers only
# the first question.

# %% starter
from pydantic import BaseModel


class Guest(BaseModel):
    name: str
    diet: str | None
    nights: int


Guest(name='Ada', diet=None, nights=2)

# %% [markdown] question
# This guest gives no diet. What is it?
#
# - [ ] `None`
# - [ ] `''`
# - [x] `missing`

# %% predict
Guest(name='Ada', nights=2).diet

# %% [markdown] answer
# `diet` may be `None`, but it has no default, so it must be given.

# %% [markdown] task
# Let `diet` be left out, as `None`, and `nights` too, as 1. `nights` must not accept
# `None`.

# %% [markdown] hint
# A default goes after the type, with `=`.

# %% [markdown] hint
# `diet: str | None = None`

# %% solution
from pydantic import BaseModel


class Guest(BaseModel):
    name: str
    diet: str | None = None
    nights: int = 1


Guest(name='Ada', diet=None, nights=2)

# %% checks
Guest(name='Ada')
#: gives Guest(name='Ada', diet=None, nights=1)
Guest(name='Ada', nights=None)
#: fails int_type
Guest()
#: fails missing
