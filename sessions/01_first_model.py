# %% [markdown]
# # A first model
#
# Each annotation becomes a check. Values that convert without loss are converted.
# %%
from datetime import date

from pydantic import BaseModel, Field


class Booking(BaseModel):
    guest: str = Field(min_length=1)
    nights: int = Field(gt=0)
    arrival: date
    breakfast: bool = False


booking = Booking(guest='Ada', nights='3', arrival='2031-04-05', breakfast='yes')
booking

# %% [markdown]
# One error lists every fault, each with its place and its type.
# %%
Booking(guest='', nights=1.5)

# %% [markdown]
# The object dumps to Python values, or to JSON.
# %%
booking.model_dump()
booking.model_dump_json(exclude={'breakfast'})
