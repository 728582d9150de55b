# Filters, recording, stack levels and `deprecated`.
import warnings


def helper(level):
    warnings.warn('old', DeprecationWarning, stacklevel=level)


for action in 'always', 'default', 'module', 'once', 'ignore':
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter(action)
        for _ in range(2):
            helper(2)
        helper(2)
        helper(1)
    print(action, [w.lineno for w in caught])

with warnings.catch_warnings(record=True, action='always') as caught:
    warnings.filterwarnings('error', message='BAD', category=UserWarning)
    warnings.filterwarnings('ignore', module='__ma')
    warnings.warn('hidden')
    del warnings.filters[0]
    warnings.warn(RuntimeWarning('an instance'))
    try:
        warnings.warn('bad thing')
    except UserWarning as error:
        print(repr(error))
print([(repr(w.message), w.category) for w in caught])
print(warnings.filters[:2])

with warnings.catch_warnings():
    warnings.showwarning = lambda message, category, *rest: print('hook', message, category)
    warnings.warn('hooked')
print(repr(warnings.formatwarning('text', UserWarning, 'nowhere.py', 3, line=' code ')))

for bad in lambda: warnings.warn('x', int), lambda: warnings.simplefilter('loud'), lambda: warnings.deprecated(1):
    try:
        bad()
    except (TypeError, ValueError) as error:
        print(repr(error))


@warnings.deprecated('use g')
def f(x):
    """Docs."""
    return x


@warnings.deprecated('use New', category=FutureWarning)
class Old:
    def __init__(self, x):
        self.x = x


with warnings.catch_warnings(record=True, action='always') as caught:
    print(f(1), f.__deprecated__, f.__doc__, Old(2).x, Old.__deprecated__)

    class Newer(Old):
        pass

    Newer(3)
print([(str(w.message), w.category.__name__, w.lineno) for w in caught])
