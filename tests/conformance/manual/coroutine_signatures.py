# validate_call keeps a coroutine function one.
import asyncio, inspect
from pydantic import validate_call
@validate_call(validate_return=True)
async def f(a: int) -> int:
    return str(a)
print(inspect.iscoroutinefunction(f), inspect.signature(f), asyncio.run(f('1')))
late = f('x')
print('not checked yet')
try:
    asyncio.run(late)
except ValueError as e:
    print(e)
