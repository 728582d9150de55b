# /// script
# dependencies = ["pydantic>=2"]
#
# [tool.modelpad]
# format = 1
# clock = "2031-04-05T06:07:08Z"
# seed = 7
# ///
# %% [markdown]
# Assignment is not checked unless you ask.
# %%
from datetime import date
from uuid import uuid4

from pydantic import BaseModel


class Oven(BaseModel):
    degrees: int


date.today(), uuid4()
#> (datetime.date(2031, 4, 5), UUID('d70d3259-e4e1-4b63-9c66-3cf4d73c4c04'))
oven = Oven(degrees='180')
oven.degrees = 'hot'
oven.degrees
#> 'hot'
#: set Oven validate_assignment=True
#> `oven.degrees = 'hot'` now fails with int_parsing
#> `oven.degrees` now gives 180
oven.degrees = 'warm'
#> ValidationError: 1 validation error for Oven
#> degrees
#>   Input should be a valid integer, unable to parse string as an integer [type=int_parsing, input_value='warm', input_type=str]
#>     For further information visit https://errors.pydantic.dev/2.14/v/int_parsing
