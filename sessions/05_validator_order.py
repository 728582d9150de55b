# /// script
# dependencies = ["pydantic>=2"]
#
# [tool.modelpad]
# format = 1
# clock = "2026-12-20T02:07:07Z"
# seed = 1877753831
# ///
# %% [markdown]
# # The order of validators
#
# Fields go in the order of their definition. `info.data` has the earlier ones that passed.
# %%
from pydantic import BaseModel, field_validator, model_validator


class Span(BaseModel, validate_assignment=True):
    low: int
    high: int

    @field_validator('low', 'high')
    @classmethod
    def watch(cls, value, info):
        print(f'{info.field_name} sees {info.data}')
        return value

    @model_validator(mode='after')
    def ordered(self):
        if self.low > self.high:
            raise ValueError('low is above high')
        return self


span = Span(high=9, low=1)
#> low sees {}
#> high sees {'low': 1}
Span(low='x', high=9)
#> high sees {}
#> ValidationError: 1 validation error for Span
#> low
#>   Input should be a valid integer, unable to parse string as an integer [type=int_parsing, input_value='x', input_type=str]
#>     For further information visit https://errors.pydantic.dev/2.14/v/int_parsing

# %% [markdown]
# An after validator of the model runs once the value is stored. It can object, but the
# value stays.
# %%
span.low = 50
#> low sees {'high': 9}
#> ValidationError: 1 validation error for Span
#>   Value error, low is above high [type=value_error, input_value=Span(low=50, high=9), input_type=Span]
#>     For further information visit https://errors.pydantic.dev/2.14/v/value_error
span
#> Span(low=50, high=9)
