"""Tokens and choices from the run's randomness, which a saved session makes repeatable."""

from __future__ import annotations

import base64
from _random import urandom
from random import SystemRandom

DEFAULT_ENTROPY = 32

choice = SystemRandom().choice
randbits = SystemRandom().getrandbits


def randbelow(exclusive_upper_bound: int) -> int:
    if exclusive_upper_bound <= 0:
        raise ValueError("Upper bound must be positive.")
    return SystemRandom().randrange(exclusive_upper_bound)


def token_bytes(nbytes: int | None = None) -> bytes:
    return urandom(DEFAULT_ENTROPY if nbytes is None else nbytes)


def token_hex(nbytes: int | None = None) -> str:
    return token_bytes(nbytes).hex()


def token_urlsafe(nbytes: int | None = None) -> str:
    return base64.urlsafe_b64encode(token_bytes(nbytes)).decode().rstrip("=")


def compare_digest(a: str | bytes, b: str | bytes, /) -> bool:
    if isinstance(a, str) and isinstance(b, str):
        if not (a + b).isascii():
            raise TypeError("comparing strings with non-ASCII characters is not supported")
    elif isinstance(a, str) or isinstance(b, str):
        raise TypeError("a bytes-like object is required, not 'str'")
    return a == b
