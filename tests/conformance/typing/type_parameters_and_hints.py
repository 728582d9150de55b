# Type parameter lists, type statements, evaluated hints and annotated_types.
import copy
import pickle
import types
from typing import (
    Annotated,
    Callable,
    ClassVar,
    Dict,
    Generic,
    List,
    Literal,
    NewType,
    Optional,
    TypeVar,
    Union,
    get_args,
    get_origin,
    get_type_hints,
)

import annotated_types


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Box[T: (int, str), *Rest, **P]:
    item: 'T'
    size: 'ClassVar[Optional[Later]]'
    rows: list['Later']


class Later:
    pass


def first[U: Later = Later](items: 'list[U]', mark: Annotated[int, 'x'] = None) -> None: ...


type Tree[V] = V | list[Tree[V]]
print(
    Box.__type_params__,
    Box.__orig_bases__,
    Box.__type_params__[0].__constraints__,
    get_type_hints(Box),
    get_type_hints(first),
)
print(
    first.__type_params__[0].__bound__,
    first.__type_params__[0].__default__,
    Tree.__value__,
    Tree[int],
    get_origin(Tree[int]),
)
T, K = TypeVar('T'), TypeVar('K')


class Base(Generic[T, K]):
    pass


class Half(Base[int, K]):
    pass


print(Half.__parameters__, Half[str]().__orig_class__, Base[List[T], K][int, None], types.get_original_bases(Half))
for alias in (
    Optional[int],
    int | None,
    Literal[1, True, Literal['a', 1]],
    Annotated[Annotated[T, 1], 2][int],
    Callable[[int], str],
    List,
    Dict[str, T],
):
    print(alias, get_origin(alias), get_args(alias), copy.deepcopy(alias) == alias)
print(
    Union[int, str] == str | int,
    hash(Union[int, str]) == hash(str | int),
    List[int] == list[int],
    Literal[1] == Literal[True],
)
print(
    List[Union[int, float]],
    List[Union[float, int]],
    list[Union[float, int]],
    NewType('Id', int)(3),
    copy.deepcopy(T) is T,
)
attempt(lambda: get_type_hints(type('A', (), {'__annotations__': {'a': 'Missing'}})))
print(
    list(annotated_types.Interval(gt=1, le=5)),
    list(annotated_types.Len(0, 2)),
    annotated_types.Gt(1) == annotated_types.Gt(gt=1),
)
print(
    isinstance(annotated_types.Len(), annotated_types.GroupedMetadata),
    copy.deepcopy(annotated_types.Le(3)),
    annotated_types.IsNotNan[float],
)
attempt(lambda: setattr(annotated_types.Gt(1), 'gt', 2))
attempt(annotated_types.Gt)
space = types.SimpleNamespace(a=1, b=[2])
print(
    space,
    space == types.SimpleNamespace(b=[2], a=1),
    vars(space),
    types.new_class('Made', (Generic[T],)).__parameters__,
)
print(
    pickle.loads(
        pickle.dumps([List[int], list[int], int | None, Optional[int], Annotated[int, 1], Callable[[int], str]])
    )
)
