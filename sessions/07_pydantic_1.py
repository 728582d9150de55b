# /// script
# dependencies = ["pydantic<2"]
#
# [tool.modelpad]
# format = 1
# clock = "2026-12-20T02:28:53Z"
# seed = 605615274
# ///
# %% [markdown]
# # Pydantic 1
#
# The header asks for Pydantic 1, where all of this passes. `modelpad compare` on this file
# shows what version 2 makes of each step.
# %%
from typing import Optional, Union

from pydantic import BaseModel


class Product(BaseModel):
    sku: str
    stock: int = 0
    size: Union[int, str] = 0
    note: Optional[str]

    class Config:
        anystr_strip_whitespace = True


Product(sku='a1')
#> Product(sku='a1', stock=0, size=0, note=None)
Product(sku=41, note=None)
#> Product(sku='41', stock=0, size=0, note=None)
Product(sku='a1', stock=1.5, note=None)
#> Product(sku='a1', stock=1, size=0, note=None)
Product(sku='a1', size='042', note=None)
#> Product(sku='a1', stock=0, size=42, note=None)
Product(sku=' a1 ', note=None).dict()
#> {'sku': 'a1', 'stock': 0, 'size': 0, 'note': None}

# %% [markdown]
# Both versions refuse this one, in different words.
# %%
Product(sku='a1', stock='many', note=None)
#> ValidationError: 1 validation error for Product
#> stock
#>   value is not a valid integer (type=type_error.integer)
