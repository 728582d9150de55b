# /// script
# dependencies = ["pydantic>=2"]
#
# [tool.modelpad]
# format = 1
# clock = "2026-12-20T02:07:07Z"
# seed = 346773581
# ///
# %% [markdown]
# # Lax and strict
#
# Lax mode converts text to numbers and dates.
# %%
from datetime import date

from pydantic import BaseModel


class Invoice(BaseModel):
    cents: int
    due: date


Invoice(cents='1250', due='2031-04-05')
#> Invoice(cents=1250, due=datetime.date(2031, 4, 5))
#: set Invoice strict=True
#> `Invoice(cents='1250', due='2031-04-05')` now fails with int_type +1

# %% [markdown]
# Strict mode takes only the type itself from Python.
# %%
Invoice(cents=1250, due='2031-04-05')
#> ValidationError: 1 validation error for Invoice
#> due
#>   Input should be a valid date [type=date_type, input_value='2031-04-05', input_type=str]
#>     For further information visit https://errors.pydantic.dev/2.14/v/date_type

# %% [markdown]
# JSON has no dates, so from JSON even strict mode reads one from a string.
# %%
Invoice.model_validate_json('{"cents": 1250, "due": "2031-04-05"}')
#> Invoice(cents=1250, due=datetime.date(2031, 4, 5))
