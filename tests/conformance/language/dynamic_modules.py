# Modules made at run time, the builtins module, and what generators and frames show of themselves.
import builtins
import inspect
import sys
import types

module = types.ModuleType('made')
sys.modules['made'] = module
exec('import sys\nclass A:\n    x: "B"\ndef where(): return sys._getframe().f_globals["__name__"]\n_b = 1', vars(module))
import made
from made import *

print(made is module, A.__module__, where(), '_b' in dir(), made.A.__annotations__, sorted(vars(made))[:1])
sys.modules['blocked'] = None
for source in 'import blocked', 'from made import nothing', 'import made.child':
    try:
        exec(source)
    except ImportError as error:
        print(type(error).__name__, error, error.name)

builtins.everywhere = 'found'
print(everywhere, builtins.int is int, getattr(builtins, 'ValueError'), hasattr(builtins, 'nope'))
del builtins.everywhere
print(__name__, __doc__, __spec__, __package__, __debug__)


def counting(limit):
    count = 0
    while count < limit:
        count += yield count
    return 'done'


running = counting(2)
print(running.gi_suspended, next(running), running.send(1), running.gi_frame.f_locals['count'], running.__name__)
try:
    running.send(5)
except StopIteration as stop:
    print(stop.value, running.gi_frame, running.close())


async def fetch(url: str):
    async with url as reply:
        return [item async for item in await reply]


print(inspect.iscoroutinefunction(fetch), inspect.signature(fetch), inspect.currentframe().f_back)


def tagged():
    pass


tagged.tag = 1
tagged.__qualname__ = 'renamed'
tagged.__doc__ = 'Docs.'
print(vars(tagged), repr(tagged).split()[1], tagged.__doc__, tagged.__module__)
del tagged.tag
print(vars(tagged), tagged.__get__(1).__self__, isinstance(tagged, types.FunctionType), type(tagged).__module__)
