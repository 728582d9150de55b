# %% [markdown]
# # Factories and validate_default
#
# A default is worked out once, when the class is defined. For a fresh value each time,
# give `Field(default_factory=...)` a function.
#
# Pydantic trusts your defaults and does not validate them, unless you set
# `validate_default=True` on the field or the model.

# %% starter
from uuid import UUID, uuid4

from pydantic import BaseModel, Field


class Job(BaseModel):
    id: UUID = uuid4()
    retries: int = '3'


Job().id == Job().id

# %% [markdown] question
# What is `retries` when it is left out?
#
# - [ ] `3`
# - [x] `'3'`
# - [ ] `int_type`

# %% predict
Job().retries

# %% [markdown] answer
# The default went into the object as it was written. Validation never saw it.

# %% [markdown] task
# Give each job its own id, and have the default of `retries` validated into an `int`.

# %% [markdown] hint
# Pass the function itself, without calling it: `default_factory=uuid4`.

# %% [markdown] hint
# `Field('3', validate_default=True)`

# %% solution
from uuid import UUID, uuid4

from pydantic import BaseModel, Field


class Job(BaseModel):
    id: UUID = Field(default_factory=uuid4)
    retries: int = Field('3', validate_default=True)


Job().id == Job().id

# %% checks
Job().id == Job().id
#: gives False
Job().retries
#: gives 3
