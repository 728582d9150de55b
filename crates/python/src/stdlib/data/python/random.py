"""Random choices. For a given seed, each draws the same numbers as in CPython."""

from __future__ import annotations

import _random
import math
from collections.abc import Sequence
from typing import Any


class Random(_random.Random):
    def __init__(self, x: Any = None) -> None:
        self.seed(x)

    def seed(self, a: Any = None) -> None:
        if isinstance(a, (str, bytes, bytearray)):
            import hashlib

            data = a.encode() if isinstance(a, str) else bytes(a)
            a = int.from_bytes(data + hashlib.sha512(data).digest())
        elif isinstance(a, float):
            a = hash(a) % 2**64
        elif a is None:
            a = int.from_bytes(_random.urandom(16))
        elif not isinstance(a, int):
            raise TypeError(
                "The only supported seed types are:\nNone, int, float, str, bytes, and bytearray."
            )
        super().seed(a)
        self._spare_normals = []

    def _below(self, limit: int) -> int:
        draw = limit
        while draw >= limit:
            draw = self.getrandbits(limit.bit_length())
        return draw

    def randbytes(self, n: int) -> bytes:
        return self.getrandbits(8 * n).to_bytes(n, "little")

    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        if stop is None:
            start, stop, shown = 0, start, ""
        else:
            shown = f"{start}, {stop}" if step == 1 else f"{start}, {stop}, {step}"
        if step == 0:
            raise ValueError("zero step for randrange()")
        for bound in (start, stop, step):
            if not hasattr(bound, "__index__"):
                name = type(bound).__name__
                raise TypeError(f"{name!r} object cannot be interpreted as an integer")
        count = -((start - stop) // step)
        if count <= 0:
            raise ValueError(f"empty range {'in' if shown else 'for'} randrange({shown})")
        return start + step * self._below(count)

    def randint(self, a: Any, b: Any) -> int:
        return self.randrange(a, b + 1)

    def choice(self, seq: Sequence) -> Any:
        if len(seq) == 0:
            raise IndexError("Cannot choose from an empty sequence")
        return seq[self._below(len(seq))]

    def choices(
        self,
        population: Sequence,
        weights: Sequence[float] | None = None,
        *,
        cum_weights: Sequence[float] | None = None,
        k: int = 1,
    ) -> list:
        from itertools import accumulate

        if weights is not None and cum_weights is not None:
            raise TypeError("Cannot specify both weights and cumulative weights")
        bounds = cum_weights if weights is None else list(accumulate(weights))
        if bounds is None:
            return [population[int(self.random() * len(population))] for _ in range(k)]
        if len(bounds) != len(population):
            raise ValueError("The number of weights does not match the population")
        if bounds[-1] <= 0:
            raise ValueError("Total of weights must be greater than zero")
        draws = (self.random() * bounds[-1] for _ in range(k))
        return [population[sum(bound <= draw for bound in bounds[:-1])] for draw in draws]

    def shuffle(self, x: Any) -> None:
        for size in range(len(x), 1, -1):
            pick = self._below(size)
            x[size - 1], x[pick] = x[pick], x[size - 1]

    def sample(self, population: Sequence, k: int, *, counts: Sequence[int] | None = None) -> list:
        if isinstance(population, (set, frozenset, dict)):
            raise TypeError("Population must be a sequence.  For dicts or sets, use sorted(d).")
        if counts is not None:
            population = [
                item for item, count in zip(population, counts, strict=True) for _ in range(count)
            ]
        size = len(population)
        if not 0 <= k <= size:
            raise ValueError("Sample larger than population or is negative")
        # CPython draws without replacement from a small population, and retries in a large one.
        small = 21 + (4 ** math.ceil(math.log(3 * k, 4)) if k > 5 else 0)
        picked = {}
        if size <= small:
            remaining = list(range(size))
            for _ in range(k):
                place = self._below(len(remaining))
                picked[remaining[place]] = None
                remaining[place] = remaining[-1]
                remaining.pop()
        while len(picked) < k:
            picked[self._below(size)] = None
        return [population[index] for index in picked]

    def uniform(self, a: Any, b: Any) -> float:
        return a + (b - a) * self.random()

    def triangular(self, low: float = 0.0, high: float = 1.0, mode: float | None = None) -> float:
        draw = self.random()
        if mode is not None and low == high:
            return low
        peak = 0.5 if mode is None else (mode - low) / (high - low)
        if draw <= peak:
            return low + (high - low) * math.sqrt(draw * peak)
        return high + (low - high) * math.sqrt((1.0 - draw) * (1.0 - peak))

    def gauss(self, mu: float = 0.0, sigma: float = 1.0) -> float:
        # The Box-Muller transform makes two at a time.
        if not self._spare_normals:
            angle = self.random() * math.tau
            radius = math.sqrt(-2.0 * math.log(1.0 - self.random()))
            self._spare_normals = [math.sin(angle) * radius, math.cos(angle) * radius]
        return mu + self._spare_normals.pop() * sigma

    def normalvariate(self, mu: float = 0.0, sigma: float = 1.0) -> float:
        # Kinderman and Monahan's ratio of uniforms.
        while True:
            numerator = 4 * math.exp(-0.5) / math.sqrt(2.0) * (self.random() - 0.5)
            denominator = 1.0 - self.random()
            ratio = numerator / denominator
            if ratio * ratio / 4.0 <= -math.log(denominator):
                return mu + ratio * sigma

    def lognormvariate(self, mu: float, sigma: float) -> float:
        return math.exp(self.normalvariate(mu, sigma))

    def expovariate(self, lambd: float = 1.0) -> float:
        return -math.log(1.0 - self.random()) / lambd

    def paretovariate(self, alpha: float) -> float:
        return (1.0 - self.random()) ** (-1.0 / alpha)

    def weibullvariate(self, alpha: float, beta: float) -> float:
        return alpha * self.expovariate() ** (1.0 / beta)


class SystemRandom(Random):
    def getrandbits(self, k: int) -> int:
        return int.from_bytes(_random.urandom(k // 8 + 1)) % (1 << k)

    def random(self) -> float:
        return self.getrandbits(53) / 2**53


_shared = Random()
globals().update({name: getattr(_shared, name) for name in dir(Random) if name[0] != "_"})
