# /// script
# dependencies = ["pydantic>=2"]
#
# [tool.modelpad]
# format = 1
# clock = "2026-12-20T02:07:07Z"
# seed = 211023579
# ///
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
#> '7'
number_or_text.validate_python(7.0)
#> 7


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
#> ValidationError: 2 validation errors for union[Email,Letter]
#> Email.address
#>   Field required [type=missing, input_value={'via': 'email'}, input_type=dict]
#>     For further information visit https://errors.pydantic.dev/2.14/v/missing
#> Letter.via
#>   Input should be 'letter' [type=literal_error, input_value='email', input_type=str]
#>     For further information visit https://errors.pydantic.dev/2.14/v/literal_error

# %% [markdown]
# A discriminator picks one member by its tag. The session's seed keeps `uuid4()` the same
# on every replay.
# %%
message = TypeAdapter(Annotated[Email | Letter, Field(discriminator='via')])
message.validate_python({'via': 'email'})
#> ValidationError: 1 validation error for tagged-union[Email,Letter]
#> email.address
#>   Field required [type=missing, input_value={'via': 'email'}, input_type=dict]
#>     For further information visit https://errors.pydantic.dev/2.14/v/missing
message.validate_python({'via': 'letter'})
#> Letter(via='letter', tracking=UUID('b1b4056b-1493-45ce-bb6b-9978fd130616'))
