# Where names live: closures, class bodies, comprehensions, globals and private names.
def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


x = 'global'


def class_inside_function():
    x = 'function'
    y = 'outer y'

    class A:
        before = x
        x = 'class'
        seen = y
        listed = [x for _ in range(1)]
        first = [item for item in x]

        def method(self):
            return x

    return A.before, A.seen, A.listed, A.first, A().method()


attempt(class_inside_function)
late = [lambda: i for i in range(3)]
print([f() for f in late], 'i' in globals())


def fresh_cells():
    return [[lambda: (i, j) for i in range(2)] for j in range(2)]


print([[f() for f in row] for row in fresh_cells()])


def unbound():
    print(z)
    z = 1


def unbound_free():
    def inner():
        return z

    inner()
    z = 1


def deleted():
    z = 1
    get = lambda: z
    del z
    return get()


def exception_name_is_cleared():
    try:
        1 / 0
    except ZeroDivisionError as error:
        pass
    return error


for each in unbound, unbound_free, deleted, exception_name_is_cleared:
    attempt(each)


def counter():
    count = 0

    def middle():
        def bump():
            nonlocal count
            count += 1
            return count

        return bump

    return middle(), lambda: count


bump, read = counter()
print(bump(), bump(), read(), bump.__code__.co_freevars, bump.__closure__[0].cell_contents)


def walrus():
    total = 0
    sums = [total := total + n for n in range(4)]
    lazy = (last := n for n in range(3))
    return sums, total, list(lazy), last, sorted(locals())


attempt(walrus)
print(any((hit := n) > 1 for n in range(5)), hit)


def make_global():
    global made

    def made():
        pass


make_global()
print(made.__qualname__, fresh_cells()[0][0].__qualname__, (n for n in ()).__qualname__)


class _Vault:
    __secret = 1
    __typed: int = 2

    def peek(self, __key=3):
        self.__kept = __key
        return self.__secret, [self.__secret for _ in 'a'], locals().keys() - {'self'}

    class __Inner:
        pass


print(_Vault().peek(), [n for n in vars(_Vault) if 'Vault' in n], _Vault.__annotations__)
print(_Vault.__static_attributes__, _Vault._Vault__Inner.__qualname__, _Vault.__firstlineno__)


class Base:
    def name(self):
        return 'base'


class Child(Base):
    def name(self):
        return [super().name() for _ in 'a'], __class__.__name__

    def nested(self):
        def inner():
            return super().name()

        return inner()

    @staticmethod
    def static():
        return super()


attempt(Child().name)
attempt(Child().nested)
attempt(Child.static)

space = {}
exec('a = 1\ndef f(): return a\nclass C: b = a', space)
print(space['f'](), space['C'].b, space['C'].__module__)
print(eval('a + b', {'a': 1}, {'b': 2}), eval(' [a * n for n in (1, 2)]', {}, {'a': 3}))
attempt(lambda: eval('missing'))
attempt(lambda: eval(compile('x', 'name.py', 'eval')))


def sees_locals(p):
    q = 2
    exec('q = 3')
    return eval('p + q'), dir(), vars()


attempt(lambda: sees_locals(1))
