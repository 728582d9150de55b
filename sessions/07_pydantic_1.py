# /// script
# dependencies = ["pydantic<2"]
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
Product(sku=41, note=None)
Product(sku='a1', stock=1.5, note=None)
Product(sku='a1', size='042', note=None)
Product(sku=' a1 ', note=None).dict()

# %% [markdown]
# Both versions refuse this one, in different words.
# %%
Product(sku='a1', stock='many', note=None)
