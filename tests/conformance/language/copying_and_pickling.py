# copy and pickle on containers, instances, cycles and custom hooks.
import copy
import pickle
from collections import Counter, OrderedDict, defaultdict, deque
from functools import partial


class Plain:
    def __init__(self, items):
        self.items = items


class Slotted:
    __slots__ = ('a', 'b')


class Hooked:
    def __getstate__(self):
        return {'kept': 1}

    def __setstate__(self, state):
        self.state = state


class Stack(list):
    pass


class Text(str):
    pass


class Failure(Exception):
    pass


def through_pickle(value):
    return pickle.loads(pickle.dumps(value))


slotted = Slotted()
slotted.a = [1]
stack = Stack([1, [2]])
stack.label = 'x'
loop = [1]
loop.append({1: loop})
for duplicate in copy.copy, copy.deepcopy, through_pickle:
    shared = [1]
    twin = duplicate(Plain([shared, shared]))
    print(twin.items[0] is shared, twin.items[0] is twin.items[1], duplicate(Hooked()).state)
    print(duplicate(slotted).a, hasattr(duplicate(slotted), 'b'), vars(duplicate(stack)), duplicate(stack))
    print(duplicate(loop), type(duplicate(Text('t'))), repr(duplicate(Failure(1, 2))))
    print(duplicate(partial(max, 1, key=abs))(-3), duplicate(Plain), duplicate(len), duplicate(...))
    for value in (
        deque([1], 3),
        defaultdict(list, a=[1]),
        OrderedDict(b=1, a=2),
        Counter('aab'),
        {1: {2}, 'f': frozenset([3])},
        (1.5, -1, 300, 70000, 2**70, None, True, b'x', 'é', 2j),
        bytearray(b'ab'),
        range(3),
        slice(1, 2),
    ):
        print(duplicate(value), end=' ')
    print()

for value in 1, 'a', [1, 2], {'a': (1,)}, {1}, Plain('items'), type(None):
    print(pickle.dumps(value), pickle.dumps(value, 3))


def local():
    class Inner:
        pass

    return Inner()


for bad in (
    lambda: pickle.dumps(local()),
    lambda: copy.deepcopy(n for n in ()),
    lambda: pickle.loads(b''),
    lambda: pickle.loads(b'\x80\x04\x8c\x09abc'),
    lambda: pickle.loads(b'\xff'),
    lambda: pickle.dumps(1, 9),
    lambda: copy.replace(1),
):
    try:
        bad()
    except Exception as error:
        print(repr(error))
