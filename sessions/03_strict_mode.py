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
#: set Invoice strict=True

# %% [markdown]
# Strict mode takes only the type itself from Python.
# %%
Invoice(cents=1250, due='2031-04-05')

# %% [markdown]
# JSON has no dates, so from JSON even strict mode reads one from a string.
# %%
Invoice.model_validate_json('{"cents": 1250, "due": "2031-04-05"}')
