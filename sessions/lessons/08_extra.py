# %% [markdown]
# # Keys that are not fields
#
# The `extra` option decides what becomes of a key that is not a field.
#
# - `'ignore'`, the default, drops it without a word.
# - `'forbid'` makes it an error.
# - `'allow'` keeps it, unvalidated, in `model_extra`.

# %% starter
from pydantic import BaseModel, ConfigDict


class Server(BaseModel):
    host: str
    timeout: int = 30


class Event(BaseModel):
    kind: str


Server(host='db', timout=5)

# %% [markdown] question
# `timout` is a typo. What is the timeout?
#
# - [ ] `5`
# - [x] `30`
# - [ ] `extra_forbidden`

# %% predict
Server(host='db', timout=5).timeout

# %% [markdown] answer
# The unknown key was dropped and the default used. For settings that people type, this
# hides mistakes.

# %% [markdown] task
# Make `Server` refuse unknown keys, and make `Event` keep them.

# %% [markdown] hint
# Each class gets its own `model_config`.

# %% [markdown] hint
# `model_config = ConfigDict(extra='forbid')`

# %% solution
from pydantic import BaseModel, ConfigDict


class Server(BaseModel):
    model_config = ConfigDict(extra='forbid')
    host: str
    timeout: int = 30


class Event(BaseModel):
    model_config = ConfigDict(extra='allow')
    kind: str


Server(host='db', timeout=5)

# %% checks
Server(host='db', timout=5)
#: fails extra_forbidden
Server(host='db')
#: passes
Event(kind='click', x=3).model_dump()
#: gives {'kind': 'click', 'x': 3}
