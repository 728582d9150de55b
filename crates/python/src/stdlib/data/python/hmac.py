"""Keyed hashes, after RFC 2104."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from secrets import compare_digest

__all__ = ["HMAC", "compare_digest", "digest", "new"]


class HMAC:
    def __init__(
        self, key: bytes, msg: bytes | None = None, digestmod: str | Callable = ""
    ) -> None:
        if not isinstance(key, (bytes, bytearray)):
            raise TypeError(f"key: expected bytes or bytearray, but got {type(key).__name__!r}")
        if not digestmod:
            raise TypeError("Missing required argument 'digestmod'.")
        self._hash = digestmod if callable(digestmod) else lambda data: hashlib.new(digestmod, data)
        hashed_key = self._hash(key)
        self.name = f"hmac-{hashed_key.name}"
        self.block_size, self.digest_size = hashed_key.block_size, hashed_key.digest_size
        short_key = hashed_key.digest() if len(key) > self.block_size else key
        self._key = short_key.ljust(self.block_size, b"\0")
        self._inner = self._hash(self._masked_key(0x36))
        if msg is not None:
            self.update(msg)

    def _masked_key(self, mask: int) -> bytes:
        return bytes(byte ^ mask for byte in self._key)

    def update(self, msg: bytes) -> None:
        self._inner.update(msg)

    def digest(self) -> bytes:
        return self._hash(self._masked_key(0x5C) + self._inner.digest()).digest()

    def hexdigest(self) -> str:
        return self.digest().hex()


new = HMAC


def digest(key: bytes, msg: bytes, digest: str | Callable) -> bytes:
    return HMAC(key, msg, digest).digest()
