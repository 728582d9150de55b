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
oven = Oven(degrees='180')
oven.degrees = 'hot'
oven.degrees
#: set Oven validate_assignment=True
oven.degrees = 'warm'
