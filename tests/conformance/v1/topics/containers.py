# Lists, tuples, sets, deques, sequences and iterables.
from collections import deque
from typing import Deque, FrozenSet, Iterable, List, Optional, Sequence, Set, Tuple
from pydantic import create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


kinds = [
    list,
    List,
    List[int],
    list[Optional[int]],
    tuple,
    Tuple,
    Tuple[int, str],
    Tuple[int, ...],
    Tuple[()],
    set,
    Set[int],
    FrozenSet[int],
    frozenset,
    deque,
    Deque[int],
    Sequence[int],
    Sequence,
]
for kind in kinds:
    Model = create_model('Model', v=(kind, ...))
    print(Model.__fields__['v'])
    attempt(lambda: Model.schema()['properties'])
    for value in ([1, '2'], (1, None), {3}, deque([1, 2], maxlen=4), 'ab', {'a': 1}, [], range(2)):
        attempt(lambda: Model(v=value))
Lazy = create_model('Lazy', v=(Iterable[int], ...))
print(list(Lazy(v='ab').v))
attempt(lambda: Lazy(v=1))
print(create_model('G', v=(List[int], ...))(v=(n for n in '12')))
