# Patching a stored model from partial input.
from typing import List, Optional
from pydantic import BaseModel
from pydantic.utils import deep_update


class Size(BaseModel):
    w: int = 1
    h: int = 1


class Item(BaseModel):
    name: Optional[str]
    tax: float = 10.5
    size: Size = Size()
    tags: List[str] = []


stored = Item(name='a', size={'w': 2, 'h': 3})
patch = Item.parse_raw('{"name": null, "tax": 10.5, "size": {"h": 9}}')
for options in (
    {'exclude_unset': True},
    {'exclude_defaults': True},
    {'exclude_none': True},
    {'exclude_unset': True, 'exclude_none': True},
):
    print(patch.dict(**options), patch.json(**options))
changes = patch.dict(exclude_unset=True)
print(stored.copy(update=changes), Item(**deep_update(stored.dict(), changes)), sep='\n')
stored.tags.append('x')
stored.tax = 1
print(sorted(stored.__fields_set__), stored.dict(exclude_unset=True))
