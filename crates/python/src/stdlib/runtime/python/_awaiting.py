"""Native code cannot await, so it does so through this."""

from collections.abc import Awaitable, Callable
from typing import Any


async def relay(start: Callable[[], Awaitable[Any]], finish: Callable[[Any], Any]) -> Any:
    return finish(await start())
