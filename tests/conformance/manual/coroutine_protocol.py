# Coroutines driven by hand.
import asyncio, inspect, types
from collections.abc import Awaitable, Coroutine
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class Pause:
    def __await__(self): return (yield 'paused')
async def inner():
    try:
        return await Pause()
    except KeyError:
        return 'caught'
    finally:
        print('finally')
async def outer(): return [await inner() for _ in range(2)]
async def bad(): await 1
async def nested(): 
    c = bad()
    try:
        asyncio.run(c)
    finally:
        c.close()
c = outer()
print(type(c), c.__name__, inspect.iscoroutine(c), inspect.isawaitable(c), isinstance(c, (Coroutine, Awaitable)), isinstance(c, types.CoroutineType))
for step in lambda: iter(c), lambda: c.send(None), lambda: c.send(1), lambda: c.throw(KeyError), lambda: c.send(None), lambda: asyncio.run(bad()), lambda: asyncio.run(1), lambda: asyncio.run(nested()), lambda: asyncio.run(asyncio.sleep(0.01, 'r')):
    show(step)
c = inner(); c.send(None); print(c.close())
