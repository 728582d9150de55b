# %% [markdown]
# # Reading an error
#
# One `ValidationError` lists every fault, not only the first. Each has a *location*
# (the path to the value), a message for people, and a *type* for programs.
#
# `error.errors()` gives them as dicts with the keys `loc`, `msg`, `type` and `input`.
# Match on `type`: messages may be reworded.

# %% starter
from pydantic import BaseModel, ValidationError


class Route(BaseModel):
    name: str
    stops: list[int]


def faults(data):
    try:
        Route(**data)
    except ValidationError as error:
        return str(error)
    return []


Route(stops=[4, 'x', 9])

# %% [markdown] question
# Where does Pydantic say the bad stop is?
#
# - [ ] `('stops',)`
# - [x] `('stops', 1)`
# - [ ] `('stops', 2)`
# - [ ] `('stops', 'x')`

# %% predict
try:
    Route(name='A', stops=[4, 'x', 9])
except ValidationError as error:
    print(error.errors()[0]['loc'])

# %% [markdown] answer
# A location is the path into the input: the field, then the index in the list, counted
# from 0.

# %% [markdown] task
# Make `faults` return a list with the `type` of each error.

# %% [markdown] hint
# Loop over `error.errors()`.

# %% [markdown] hint
# `[e['type'] for e in error.errors()]`

# %% solution
from pydantic import BaseModel, ValidationError


class Route(BaseModel):
    name: str
    stops: list[int]


def faults(data):
    try:
        Route(**data)
    except ValidationError as error:
        return [e['type'] for e in error.errors()]
    return []


Route(stops=[4, 'x', 9])

# %% checks
faults({'stops': ['x']})
#: gives ['missing', 'int_parsing']
faults({'name': 7, 'stops': []})
#: gives ['string_type']
faults({'name': 'A', 'stops': []})
#: gives []
