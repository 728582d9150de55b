# validate_call on a coroutine function.
import asyncio
from pydantic import PositiveInt, ValidationError, validate_call
@validate_call
async def fetch(n: PositiveInt) -> str:
    await asyncio.sleep(0)
    return f'row {n}'
async def main():
    print(await fetch('3'))
    try:
        await fetch(-1)
    except ValidationError as e:
        print(e.errors())
asyncio.run(main())
