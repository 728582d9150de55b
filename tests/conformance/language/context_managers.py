# contextlib when generators misbehave and when several exits see one exception.
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, nullcontext, suppress


@contextmanager
def managed(mode):
    if mode == 'silent':
        return
    try:
        yield mode
    except KeyError:
        if mode == 'convert':
            raise ValueError('converted')
        if mode == 'again':
            yield
    if mode == 'twice':
        yield


for mode in 'plain', 'silent', 'convert', 'again', 'twice':
    for error in None, KeyError('k'), StopIteration('s'), SystemExit(1):
        try:
            with managed(mode):
                if error:
                    raise error
            print(mode, repr(error), 'ended')
        except BaseException as caught:
            print(mode, repr(error), repr(caught), repr(caught.__context__))


@managed('plain')
def decorated():
    raise KeyError


print(decorated(), decorated(), decorated.__name__)


def failing(name):
    raise OSError(name)


try:
    with ExitStack() as stack:
        stack.callback(failing, 'last')
        stack.callback(failing, 'first')
        print(stack.enter_context(nullcontext(1)))
        raise KeyError('body')
except OSError as error:
    print(repr(error), repr(error.__context__), repr(error.__context__.__context__))

with ExitStack() as stack:
    stack.enter_context(suppress(OSError))
    stack.callback(failing, 'swallowed')
    stack.callback(print, 'moved')
    later = stack.pop_all()
later.close()

try:
    with suppress(KeyError):
        raise ExceptionGroup('both', [KeyError(), OSError()])
except ExceptionGroup as rest:
    print(repr(rest))
with closing(n for n in 'ab') as letters:
    next(letters)
print(list(letters), isinstance(managed(''), AbstractContextManager), isinstance(1, AbstractContextManager))
