"""Native code cannot await, so it wraps an `async def` through this."""

from collections.abc import Callable
from functools import wraps
from typing import Any


def wrap(function: Any, start: Callable[..., Any], finish: Callable[[Any], Any]) -> Any:
    @wraps(function)
    async def wrapper(*args: Any, **kwargs: Any) -> Any:
        return finish(await start(*args, **kwargs))

    return wrapper
