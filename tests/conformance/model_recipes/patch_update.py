# Applying a partial update to a stored model.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Item(BaseModel):
    name: str
    price: float = 1.0
    tags: list[str] = []


class Patch(BaseModel, extra='forbid'):
    name: str | None = None
    price: float | None = None


stored = Item(name='a', tags=['t'])
patch = Patch.model_validate({'price': '2', 'name': None})
changes = patch.model_dump(exclude_unset=True)
print(changes, stored.model_copy(update=changes))
attempt(lambda: Item.model_validate({**stored.model_dump(), **changes}))
print(Item(**stored.model_dump() | patch.model_dump(exclude_none=True)))
