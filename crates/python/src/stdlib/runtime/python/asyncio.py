"""Running one coroutine to its end. There is no event loop, and so no second task."""

import time
from contextvars import copy_context
from inspect import iscoroutine, iscoroutinefunction
from typing import Any

from _interpreter import refuse_others, unsupported

__all__ = ["iscoroutine", "iscoroutinefunction", "run", "sleep"]
__getattr__ = refuse_others(__name__)

_is_running = False


async def sleep(delay: float, result: Any = None) -> Any:
    time.sleep(max(delay, 0))
    return result


def run(main: Any) -> Any:
    global _is_running
    if _is_running:
        raise RuntimeError("asyncio.run() cannot be called from a running event loop")
    if not iscoroutine(main):
        raise ValueError(f"a coroutine was expected, got {main!r}")
    _is_running = True
    try:
        copy_context().run(main.send, None)
    except StopIteration as stop:
        return stop.value
    finally:
        _is_running = False
    raise unsupported("awaiting what needs an event loop")
