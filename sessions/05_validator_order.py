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
Span(low='x', high=9)

# %% [markdown]
# An after validator of the model runs once the value is stored. It can object, but the
# value stays.
# %%
span.low = 50
span
