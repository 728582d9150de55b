# What a class statement does, and in which order.


class Recording(dict):
    def __setitem__(self, key, value):
        print('set', key)
        super().__setitem__(key, value)

    def __missing__(self, key):
        if key == 'magic':
            return 42
        raise KeyError(key)


class Meta(type):
    @classmethod
    def __prepare__(mcs, name, bases, **keywords):
        print('prepare', name, bases, keywords)
        return Recording()

    def __new__(mcs, name, bases, namespace, **keywords):
        return super().__new__(mcs, name, bases, dict(namespace))


class Stand:
    def __mro_entries__(self, bases):
        return (Exception,)

    def __repr__(self):
        return 'stand-in'


def noisy(value):
    print('evaluate', value)
    return value


@noisy(abs) and (lambda cls: cls)
class A(*[noisy(Stand())], metaclass=noisy(Meta), **{'flag': noisy(1)}):
    """Docs."""

    x: noisy(int) = noisy(magic)
    (y): noisy(str)
    del x

    def method(self):
        self.b = self.a = super()


print(A.__bases__, A.__orig_bases__, A.__annotations__, A.__static_attributes__)


class NotAClass(metaclass=lambda name, bases, namespace: sorted(namespace)):
    value = 1


print(NotAClass)


class Box[T: (int, str), **P = [int], *Ts = *tuple[int]]:
    Inner = bytes
    type Alias[U: Inner] = dict[T, U] | Inner

    def get[V](self, default: V, inner: Inner) -> T | V:
        return T, V


print(Box.__type_params__, Box.__orig_bases__, Box.Alias.__value__, Box.Alias.__type_params__[0].__bound__)
print(Box.get.__annotations__, Box().get(1, 2), Box.get.__qualname__, 'T' in globals(), 'V' in vars(Box))
type Tree = list[Tree] | Later
Later = int
print(Tree.__value__, Box.__type_params__[0].__constraints__, Box.__type_params__[1].__default__)

for source in (
    'class B(A, metaclass=type("Other", (type,), {})): pass',
    'class B(flag=1): pass',
    'class B(**1): pass',
    'class B(object, int): pass',
):
    try:
        exec(source)
    except TypeError as error:
        print(error)

order = []
note = lambda value: order.append(value) or value
table = {note('key'): note('value')}
table[note('key')] += note('more')
first = table[note('index')] = note('right')
print(order, note(1) < note(2) > note(3) < note(4), f'{first=!s:>{2 * 4}} {3.14159:{"."}{2}f} { first = }')
print(eval('len', {'__builtins__': {'len': 'replaced'}}), -0.0, (-1) ** 2, -1**2, 0x1_0000_0000_0000_0000)
