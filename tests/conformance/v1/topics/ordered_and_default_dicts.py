# Mapping classes that are kept, and their JSON.
from collections import ChainMap, Counter, OrderedDict, UserDict, defaultdict
from types import MappingProxyType
import typing
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Table(UserDict):
    pass


class Model(BaseModel):
    a: typing.Mapping[str, int] = None
    b: typing.DefaultDict[str, int] = None
    c: typing.Counter[int] = None
    d: typing.ChainMap[str, int] = None
    e: dict[str, OrderedDict] = None


for mapping in (Table(k='1'), MappingProxyType({'k': '1'}), Counter('aab'), ChainMap({'k': 1})):
    attempt(lambda: Model(a=mapping, d=mapping))
m = Model(b={'k': '1'}, c={'1': '2'}, e={'k': [('z', 1), ('a', 2)]})
m.b['new'] += 1
print(m, m.dict(), m.json(), m.copy(deep=True) == m, sep='\n')
