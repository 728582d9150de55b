"""Locks and thread-local data for the one thread that there is."""

from _interpreter import refuse_others, unsupported

__getattr__ = refuse_others(__name__)


class local:
    pass


class RLock:
    _depth = 0

    def acquire(self, blocking: bool = True, timeout: float = -1) -> bool:
        self._depth += 1
        return True

    def release(self) -> None:
        if not self._depth:
            raise RuntimeError("release unlocked lock")
        self._depth -= 1

    def __enter__(self) -> bool:
        return self.acquire()

    def __exit__(self, *details: object) -> None:
        self.release()

    def __reduce__(self) -> str:
        raise TypeError(f"cannot pickle '_thread.{type(self).__name__}' object")


class lock(RLock):
    def acquire(self, blocking: bool = True, timeout: float = -1) -> bool:
        if self.locked() and blocking and timeout < 0:
            raise unsupported("waiting for a lock, which only another thread could release")
        return not self.locked() and super().acquire()

    def locked(self) -> bool:
        return self._depth > 0


Lock = lock
