# Paths, patterns, IP addresses, callables and classes.
import re
from enum import Enum, IntEnum
from ipaddress import IPv4Address, IPv4Interface, IPv6Network
from pathlib import Path
from typing import Any, Callable, Hashable, Pattern, Type
from pydantic import BaseModel, IPvAnyAddress, IPvAnyNetwork


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Base:
    pass


class Level(IntEnum):
    one = 1


class Model(BaseModel):
    a: Path = None
    b: Pattern = None
    c: IPv4Address = None
    d: IPv4Interface = None
    e: IPv6Network = None
    f: IPvAnyAddress = None
    g: IPvAnyNetwork = None
    h: Callable[[int], int] = None
    i: Type[Base] = None
    j: Type = None
    k: Hashable = None
    l: Enum = None
    m: IntEnum = None
    n: None = None
    o: Any


m = Model(
    a='x/y',
    b='a+',
    c=1,
    d='10.0.0.1/8',
    e='::/0',
    f='::1',
    g='10.0.0.0/8',
    h=abs,
    i=Base,
    j=int,
    k=(1,),
    l=Level.one,
    m=Level.one,
)
print(m)
print(m.json(include=set('abcdefg')))
attempt(lambda: Model(a=1, b='(', c='x', d='x', e='x', f='x', g='x', h=1, i=int, j=1, k=[], l=1, m=1, n=1))
print(*Model.__fields__.values(), sep='\n')
