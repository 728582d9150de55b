# %% [markdown]
# # Unions
#
# A union tries its members and takes the best match: one that needs no conversion beats
# one that does. Among models, the one with most fields set wins, then the first.
#
# For models, do better than a guess. Give each a `Literal` tag and name it in
# `Field(discriminator=...)`. One member is tried, so the errors are about that one.

# %% starter
from typing import Literal

from pydantic import BaseModel, Field


class Card(BaseModel):
    by: Literal['card']
    last4: int | str


class Cash(BaseModel):
    by: Literal['cash']


class Sale(BaseModel):
    paid: Card | Cash


Sale(paid={'by': 'cheque'})

# %% [markdown] question
# `int` comes first in the union. What is stored?
#
# - [ ] `42`
# - [x] `'0042'`
# - [ ] `int_parsing`

# %% predict
Card(by='card', last4='0042').last4

# %% [markdown] answer
# The input is exactly a `str`, and an exact match wins over a conversion, wherever it
# stands.

# %% [markdown] task
# Make `paid` choose its member by the `by` key.

# %% [markdown] hint
# The tags are there already. Tell the field about them.

# %% [markdown] hint
# `= Field(discriminator='by')`

# %% solution
from typing import Literal

from pydantic import BaseModel, Field


class Card(BaseModel):
    by: Literal['card']
    last4: int | str


class Cash(BaseModel):
    by: Literal['cash']


class Sale(BaseModel):
    paid: Card | Cash = Field(discriminator='by')


Sale(paid={'by': 'cheque'})

# %% checks
Sale(paid={'by': 'cheque'})
#: fails union_tag_invalid
Sale(paid={'by': 'cash'}).paid
#: gives Cash(by='cash')
