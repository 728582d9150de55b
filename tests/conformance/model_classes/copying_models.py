# copy, deepcopy, replace and model_copy share what they should.
import copy

from pydantic import BaseModel, PrivateAttr


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Bag(BaseModel, extra='allow'):
    items: list[int]
    label: str = ''
    _notes: list = PrivateAttr(default_factory=list)


bag = Bag(items=[1], spare=[2])
for other in (copy.copy(bag), copy.deepcopy(bag), copy.replace(bag, label='x'),
              bag.model_copy(update={'new': 1}, deep=True), bag.model_copy(deep=True)):
    print(other, other.items is bag.items, other.spare is bag.spare, other._notes is bag._notes,
          sorted(other.model_fields_set))


bag.items.append(bag)
twin = copy.deepcopy(bag)
print(twin.items[1] is twin)
attempt(lambda: bag.model_copy({'label': 1}))
