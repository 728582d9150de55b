# Tracebacks as text: carets, long statements, chains, groups, notes and suggestions.
import re
import traceback


def show(action):
    try:
        action()
    except Exception:
        print(re.sub(r'File ".*?"', 'File', traceback.format_exc()))


def divide(a, b):
    return (a + 1) / b + 2


def nested():
    table = {'a': {}}
    result = divide(1, table['a']['寿司'])


def long_call():
    return print(
        1,
        2,
        3,
        4,
        sep=5,
    )


def chained():
    try:
        try:
            divide(1, 0)
        except ZeroDivisionError as error:
            raise KeyError('k') from error
    except KeyError:
        error = ValueError('two\nlines')
        error.add_note('a note')
        raise error


def grouped():
    try:
        nested()
    except KeyError as error:
        first = error
    raise ExceptionGroup('outer', [first, ExceptionGroup('inner', [OSError()])])


def countdown(n):
    value = countdown(n - 1) if n else missing_name


class Oven:
    degrees = 1

    def read(self):
        return degrees


def with_block():
    with Oven() as oven:
        pass


def asserting():
    assert 1 + 1 == 3, 'sums'


def importing():
    from functools import partial

    return (
        partial(print)
        .keywords
        .nope()
    )


for action in nested, long_call, chained, grouped, with_block, asserting, importing, Oven().read:
    show(action)
show(lambda: countdown(6))
show(lambda: Oven().degree)
show(lambda: pritn(1))
show(lambda: json.dumps)
show(lambda: exec('x = (1 +\n 2 3)'))
show(lambda: eval('1 / 0'))
print(traceback.format_exception_only(KeyError('k')), traceback.format_exc())
