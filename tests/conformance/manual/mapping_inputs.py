# Mappings of many kinds as input.
import collections, types
from collections.abc import Mapping, MutableMapping
from typing import ChainMap, DefaultDict, Deque, MutableSet, AbstractSet, MutableSequence
from pydantic import BaseModel, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class Bad(Mapping):
    def __getitem__(self, k): raise KeyError(k)
    def __iter__(self): raise RuntimeError('no')
    def __len__(self): return 1
    def __repr__(self): return 'Bad'
for t in dict[str, int], Mapping[str, int], MutableMapping[str, int], DefaultDict[str, int]:
    for v in types.MappingProxyType({'a': '1'}), collections.ChainMap({'a': 1}), collections.UserDict(a=1), Bad(), [('a', 1)]:
        show(lambda: TypeAdapter(t).validate_python(v))
for t in Deque[int], MutableSet[int], AbstractSet[int], MutableSequence[int]:
    show(lambda: TypeAdapter(t).validate_python(collections.deque(['1'], maxlen=3)))
