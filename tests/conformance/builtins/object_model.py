# Attributes, descriptors, metaclasses and exceptions, with their errors.
def show(source):
    try:
        print(source, '->', repr(eval(source)))
    except Exception as error:
        print(source, '!!', type(error).__name__, error)


class Plain:
    """Doc."""
    x = 1

    @property
    def fixed(self):
        return 2

    @classmethod
    def made(cls):
        return cls

    @staticmethod
    def free():
        return 3


class Slotted:
    __slots__ = ('a', '__hidden')


class Text(str):
    pass


class Table(dict):
    def __missing__(self, key):
        return key


for line in r"""
Plain.__doc__, Plain().__doc__, Text.__doc__, Plain.__mro__, Plain.made, Plain().free(), Plain.fixed.fset, Plain.__module__, int.__module__, type.__name__, type(type), Plain.__annotations__, vars(Plain())
[name for name in dir(Plain()) if not name.startswith('__')], Slotted.a, hasattr(Slotted, '_Slotted__hidden'), str.strip, len, dict.get, Plain.__base__, object.__bases__
type(Text('a') + 'b'), type(Text('a')), Text('a') == 'a', {Text('a'): 1}['a'], repr(Text('a')), Table(a=1)['z'], Table(a=1).get('z'), Table(a=1), type(Table().copy())
Plain(1)
Plain().y
Plain.y
setattr(Plain(), 'fixed', 1)
delattr(Plain(), 'fixed')
delattr(Plain(), 'x')
Slotted().a
setattr(Slotted(), 'b', 1)
Slotted().__dict__
setattr(int, 'a', 1)
setattr(1, 'real', 2)
setattr([], 'append', 1)
Plain()()
Plain()[0]
Plain[0]
len(Plain())
-Plain()
1 in Plain()
iter(Plain())
Plain() + 1
Plain() < Plain()
next([])
type('A', (int, str), {})
type('A', (bool,), {})
type('A', (object, Plain), {})
type('A', (Plain, Plain), {})
type(1, 2)
type('A', (), {}, key=1)
isinstance(1, 2)
issubclass(1, int)
issubclass(int, 1)
super(Plain, 1)
super(Plain, Plain()).x
int.__new__(str)
object(1)
None | None
int | None, None | str, list[int], type[int], dict[str, int], isinstance(1, int | str)
str(KeyError('a')), repr(ValueError(1, 'a')), str(ValueError(1, 2)), str(OSError(2, 'gone', 'f')), StopIteration(4).value, SystemExit(3).code, ImportError('m', name='n').name, ValueError().__cause__, str(SyntaxError('m', ('a/f.py', 2, 1, 't')))
ExceptionGroup('g', [ValueError(1), TypeError(2)]).split(ValueError), str(BaseExceptionGroup('g', [KeyError()])), type(BaseExceptionGroup('g', [KeyError()]))
ValueError(a=1)
ExceptionGroup('g', [])
ValueError().add_note(1)
""".strip().splitlines():
    show(line)
