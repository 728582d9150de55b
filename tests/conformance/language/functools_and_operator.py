# partial, caches, ordering, dispatch and the getters of `operator`.
import functools as ft
import operator as op


def add(a, b=0, *, scale=1):
    """Adds."""
    return (a + b) * scale


double = ft.partial(ft.partial(add, 1), scale=2)
print(double(2), double(b=1, scale=3), double.func is add, double.args, double.keywords)
print(ft.partial(max, 1, key=abs))


class Cell:
    def put(self, state, extra=None):
        return type(self).__name__, state, extra

    alive = ft.partialmethod(put, True)
    static = ft.partialmethod(staticmethod(add), 5)

    @ft.cached_property
    def costly(self):
        """Costs."""
        print('computing')
        return 1

    @ft.singledispatchmethod
    def take(self, value):
        return 'anything'

    @take.register
    def _(self, value: int):
        return 'int'


cell = Cell()
print(cell.alive(extra=1), Cell.alive(cell), cell.static(1), cell.take(1), cell.take(''))
print(cell.costly, cell.costly, vars(cell), Cell.costly.__doc__, Cell.costly.attrname)

cached = ft.lru_cache(maxsize=2)(add)
print([cached(n) for n in (1, 2, 1, 3, 2, 2.0)], cached.cache_info(), cached.__name__, cached.__wrapped__ is add)
cached.cache_clear()
print(cached.cache_info(), cached.cache_parameters(), ft.cache(add).cache_info())

for root in '__lt__', '__le__', '__gt__', '__ge__':
    methods = {
        root: lambda a, b, root=root: getattr(a.n, root)(b.n),
        '__eq__': lambda a, b: a.n == b.n,
        '__init__': lambda self, n: setattr(self, 'n', n),
    }
    Ranked = ft.total_ordering(type('Ranked', (), methods))
    print([int(test(Ranked(1), Ranked(n))) for test in (op.lt, op.le, op.gt, op.ge) for n in range(3)])


@ft.singledispatch
def describe(value):
    return 'object'


describe.register(int, lambda value: 'int')


@describe.register
def _(value: list | bool):
    return 'list or bool'


print([describe(value) for value in (1, True, [], '')], describe.__name__)
print(sorted('bca', key=ft.cmp_to_key(lambda a, b: ord(b) - ord(a))), ft.reduce(op.mul, [1, 2, 3], 2))
print(op.itemgetter(1, 0)('ab'), op.attrgetter('real.imag')(1), op.methodcaller('split', sep='b')('abc'))
print(op.itemgetter(1), op.methodcaller('f', 1, k=2), op.iadd([1], [2]), op.not_(0), op.countOf('aa', 'a'))
