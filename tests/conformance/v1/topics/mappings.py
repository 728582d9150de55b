# Dicts and other mappings.
from collections import OrderedDict, defaultdict
from typing import Counter, DefaultDict, Dict, List, Mapping, MutableMapping
import typing
from pydantic import create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


for kind in (
    dict,
    Dict,
    Dict[str, int],
    dict[int, List[int]],
    Mapping[str, int],
    MutableMapping[str, float],
    DefaultDict[str, list],
    Counter[str],
    OrderedDict,
    typing.OrderedDict[str, int],
):
    Model = create_model('Model', v=(kind, ...))
    print(Model.__fields__['v'], Model.schema_json())
    for value in ({'a': '1'}, {1: [2, 'x'], None: 3}, [('a', 1)], OrderedDict(a=1), defaultdict(int, a=1), 'x', None):
        attempt(lambda: Model(v=value))
