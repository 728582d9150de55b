# %% [markdown]
# # Unions
#
# An exact match wins over a conversion, whatever the order.
# %%
from typing import Annotated, Literal
from uuid import UUID, uuid4

from pydantic import BaseModel, Field, TypeAdapter

number_or_text = TypeAdapter(int | str)
number_or_text.validate_python('7')
number_or_text.validate_python(7.0)


# %% [markdown]
# When no member fits, each of them reports its own errors.
# %%
class Email(BaseModel):
    via: Literal['email']
    address: str


class Letter(BaseModel):
    via: Literal['letter']
    tracking: UUID = Field(default_factory=uuid4)


TypeAdapter(Email | Letter).validate_python({'via': 'email'})

# %% [markdown]
# A discriminator picks one member by its tag. The session's seed keeps `uuid4()` the same
# on every replay.
# %%
message = TypeAdapter(Annotated[Email | Letter, Field(discriminator='via')])
message.validate_python({'via': 'email'})
message.validate_python({'via': 'letter'})
