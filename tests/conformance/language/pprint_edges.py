# pprint at many widths, on every container that it lays out.
import pprint
from collections import ChainMap, Counter, OrderedDict, UserDict, defaultdict, deque
from dataclasses import dataclass, field
from types import MappingProxyType, SimpleNamespace


@dataclass
class Order:
    customer: str
    lines: list
    hidden: int = field(default=0, repr=False)


words = ['alpha', 'beta', 'gamma', 'delta']
table = {'zeta': words, 'eta': (1,), 3: {'inner': 'some text that is long'}}
for value in (
    table,
    [tuple(words), (words,), [], {}],
    {1, 22, 333, 4444, 55555, 666666},
    frozenset({1, 22, 333, 4444, 55555}),
    'several words in a row\nand a second, rather longer, line of them',
    ['several words in a row, in a list'],
    b'0123456789' * 3,
    [bytearray(b'0123456789' * 2)],
    OrderedDict(b=words, a=1),
    defaultdict(list, b=words, a=[]),
    Counter('mississippi'),
    deque(words, 9),
    ChainMap({'a': words}, {}),
    UserDict(a=words),
    MappingProxyType({'a': words}),
    SimpleNamespace(first=words, second=1),
    [Order('Ines', words)],
    list(range(995, 1012)),
):
    for options in {'width': 19}, {'width': 36, 'indent': 3}, {'width': 27, 'compact': True}:
        pprint.pprint(value, **options)

pprint.pp(table, depth=1)
pprint.pprint([10**7], underscore_numbers=True)
words.append(words)
print(pprint.isrecursive(words), pprint.isreadable(table[3]), pprint.saferepr({2: 1, 1: 2}))
