# /// script
# dependencies = ["pydantic>=2"]
#
# [tool.modelpad]
# format = 1
# clock = "2026-12-20T02:07:07Z"
# seed = 252206564
# ///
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
#> Booking(guest='Ada', nights=3, arrival=datetime.date(2031, 4, 5), breakfast=True)

# %% [markdown]
# One error lists every fault, each with its place and its type.
# %%
Booking(guest='', nights=1.5)
#> ValidationError: 3 validation errors for Booking
#> guest
#>   String should have at least 1 character [type=string_too_short, input_value='', input_type=str]
#>     For further information visit https://errors.pydantic.dev/2.14/v/string_too_short
#> nights
#>   Input should be a valid integer, got a number with a fractional part [type=int_from_float, input_value=1.5, input_type=float]
#>     For further information visit https://errors.pydantic.dev/2.14/v/int_from_float
#> arrival
#>   Field required [type=missing, input_value={'guest': '', 'nights': 1.5}, input_type=dict]
#>     For further information visit https://errors.pydantic.dev/2.14/v/missing

# %% [markdown]
# The object dumps to Python values, or to JSON.
# %%
booking.model_dump()
#> {'guest': 'Ada', 'nights': 3, 'arrival': datetime.date(2031, 4, 5), 'breakfast': True}
booking.model_dump_json(exclude={'breakfast'})
#> '{"guest":"Ada","nights":3,"arrival":"2031-04-05"}'
