# Leaving try, finally, with and loops in every way, and what is being handled meanwhile.
import sys


class Watch:
    def __init__(self, name, swallow=False):
        self.name, self.swallow = name, swallow

    def __enter__(self):
        print('enter', self.name)
        return self.name, 2

    def __exit__(self, kind, error, trace):
        print('exit', self.name, kind, sys.exception() is error)
        return self.swallow


def return_through_everything():
    for i in range(2):
        with Watch('a') as (name, _), Watch('b'):
            try:
                for j in 'xy':
                    try:
                        return i, j, name
                    finally:
                        print('inner')
            finally:
                print('outer')


def finally_overrides():
    for i in range(3):
        try:
            for _ in 'ab':
                return 'lost'
        finally:
            if i < 2:
                continue
            break
    try:
        raise KeyError
    finally:
        return i, repr(sys.exception())


def handled_is_restored():
    try:
        raise KeyError('outer')
    except KeyError:
        for _ in range(2):
            try:
                raise ValueError('inner')
            except ValueError as error:
                print(repr(error.__context__))
                continue
        print(repr(sys.exception()))
    return sys.exc_info()


def else_clauses():
    for n in range(2):
        try:
            1 / n
        except ZeroDivisionError:
            print('except')
        else:
            print('else')
        finally:
            print('finally')
    else:
        while n:
            n -= 1
        else:
            return 'done'


for case in return_through_everything, finally_overrides, handled_is_restored, else_clauses:
    print(case(), sys.exception())

with Watch('swallow', True), Watch('unpack') as (one,):
    print('not reached')


def pausing():
    try:
        raise KeyError('inside')
    except KeyError:
        yield repr(sys.exception())
        yield repr(sys.exception())


paused = pausing()
print(next(paused), sys.exception())
try:
    raise ValueError
except ValueError:
    print(next(paused), repr(sys.exception()))


def guarded():
    try:
        yield 1
        yield 2
    finally:
        print('closed')


for item in guarded():
    break
print('after the loop')
held = guarded()
next(held)
del held
print('after del')


def delegate():
    try:
        got = yield 'first'
        yield got
    except KeyError:
        return 'caught'


def delegating():
    result = yield from delegate()
    yield result
    yield from [1, 2]


outer = delegating()
print(next(outer), outer.send('sent'), outer.throw(KeyError), list(outer))

for source in [
    'raise',
    'raise 3',
    'raise KeyError from 3',
    'try: 1/0\nexcept 3: pass',
    'with 3: pass',
    'assert 0, (1, 2)',
    'a, b = 1',
    'a, b = 1, 2, 3',
    'a, *b, c = [1]',
    'a, b = iter([1])',
    '[*3]',
    '{**3}',
    'print(*3)',
    'print(**3)',
    'Watch(**{1: 2})',
    'Watch(name=1, **{"name": 2})',
    'list(next(iter(())) for _ in "a")',
    'del nothing',
    'guarded().send(1)',
]:
    try:
        exec(source)
    except Exception as error:
        print(repr(error))

try:
    try:
        raise ExceptionGroup('all', [KeyError(1), ValueError(2), ExceptionGroup('in', [OSError(3)])])
    except* KeyError as group:
        print(repr(group))
        raise
    except* ValueError:
        raise TypeError('new')
except ExceptionGroup as group:
    print(repr(group))
try:
    raise KeyError(1)
except* KeyError as group:
    print(repr(group))
