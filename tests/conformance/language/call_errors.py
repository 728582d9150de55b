# Binding arguments to every kind of parameter, and the messages when it fails.
def f(a, b=2, /, c=3, *, d, e=5):
    return a, b, c, d, e


def g(first, /, *rest, colour=None, **more):
    return first, rest, colour, more


def h(one, two, three, *, left, right):
    pass


def none():
    pass


for call in """f(1, d=4); f(); f(1); f(1, 2, 3, 4); f(1, 2, 3, 4, d=1); f(1, 2, 3, c=1); f(a=1, b=2, d=3)
f(1, d=4, z=1); g(1, first=2); g(*'abc', **{'colour': 1, 'x': 2}); g(first=1); h(); h(1); h(1, 2, 3)
h(1, 2, 3, lefts=1); h(1, 2, 3, Right=1); none(1); none(1, 2); none(a=1); (lambda x: x)(); 3()
len(); len(1, 2); len(x=1); isinstance(1); getattr(1, 2); sorted(); sorted([], foo=1); min(); min([])
max(1, 2, default=3); sum(['a'], ''); sum([0.1] * 10); sum([1, 2.5, 1e100, -1e100]); round('a'); ord('ab')
chr(-1); next([]); next(iter([])); iter(3); reversed({1}); list(zip('a', 'bc', strict=True)); map(len)
list(zip('ab', 'bc', 'c', strict=True)); pow(2, -1, 7); pow(2.0, 1, 3); hex(-255); bin(True); hex(1.0)
print(sep=1); format(1, 2); vars(1); divmod(1, 0); list(enumerate('ab', start=2**63)); abs('a')
list(iter([1, 2, 3].pop, 1)); max([], default=None); min('b', 'A', key=str.lower); eval(1); dir(1, 2)
enumerate(); zip(1); filter(None); any(); hash([]); callable(); round(2.5, None); round(1, 2, 3)""".replace(
    '\n', '; '
).split('; '):
    try:
        print(call, '->', repr(eval(call)))
    except Exception as error:
        print(call, '->', repr(error))


def documented(a: int, /, b: 'str' = 'x', *c: bytes, d: float = 1.0, **e: dict) -> None:
    """First line.

        Indented.
    Last line.
    """


print(documented.__annotations__, repr(documented.__doc__))
print(documented.__defaults__, documented.__kwdefaults__, documented.__dict__)
code = documented.__code__
print(code.co_varnames, code.co_argcount, code.co_kwonlyargcount, code.co_flags, code.co_firstlineno)
f.__defaults__ = (7, 8, 9)
f.__kwdefaults__ = {'d': 0, 'e': 1}
print(f())


def runaway(n):
    return runaway(n + 1)


try:
    runaway(0)
except RecursionError as error:
    print(error)
