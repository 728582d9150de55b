# Root models with private attributes, compared and copied.
import copy

from pydantic import RootModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Ids(RootModel[list[int]]):
    _label: str = 'ids'
    _unset: int


one, two = Ids([1]), Ids([1])
print(one == two, one._label, one.__pydantic_private__, one.model_dump(), repr(one))
two._label = 'other'
print(one == two, copy.copy(two)._label, copy.deepcopy(two) == two, two.model_copy(deep=True)._label, Ids.model_construct([2])._label)
attempt(lambda: one._unset)
print(RootModel[int](1).__pydantic_private__, RootModel[int](1).__getstate__())
