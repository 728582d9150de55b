"""Averages and spreads. Sums are exact, and results have the type of the data."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any


class StatisticsError(ValueError):
    pass


def _exact(data: Iterable, least: int, name: str) -> tuple[list[Fraction], type]:
    """The data as fractions, and the type that a result should have."""
    values = list(data)
    if len(values) < least:
        amount = "one data point" if least == 1 else "two data points"
        raise StatisticsError(f"{name} requires at least {amount}")
    for value in values:
        if not hasattr(value, "as_integer_ratio"):
            raise TypeError(f"can't convert type {type(value).__name__!r} to numerator/denominator")
    kinds = (Decimal, float, Fraction, int)
    kind = next(kind for kind in kinds if any(isinstance(value, kind) for value in values))
    return [Fraction(value) for value in values], kind


def _as(kind: type, exact: Fraction) -> Any:
    if kind is Decimal:
        return Decimal(exact.numerator) / exact.denominator
    return float(exact) if kind is int and not exact.is_integer() else kind(exact)


def _root_as(kind: type, exact: Fraction) -> Any:
    if kind is Decimal:
        return _as(kind, exact).sqrt()
    # A root with spare bits and an odd last one, if it is inexact, rounds correctly to a float.
    scaled = exact.numerator * exact.denominator << 240
    root = math.isqrt(scaled)
    return (root | (root * root != scaled)) / (exact.denominator << 120)


def _spread(data: Iterable, centre: Any, lost: int, name: str) -> tuple[type, Fraction]:
    values, kind = _exact(data, lost + 1, name)
    centre = sum(values) / len(values) if centre is None else Fraction(centre)
    return kind, sum((value - centre) ** 2 for value in values) / (len(values) - lost)


def mean(data: Iterable) -> Any:
    values, kind = _exact(data, 1, "mean")
    return _as(kind, sum(values) / len(values))


def fmean(data: Iterable, weights: Iterable | None = None) -> float:
    values = list(data)
    if weights is not None:
        weights = list(weights)
        return math.sumprod(values, weights) / math.fsum(weights)
    if not values:
        raise StatisticsError("fmean requires at least one data point")
    return math.fsum(values) / len(values)


def _middle(data: Iterable) -> list:
    values = sorted(data)
    if not values:
        raise StatisticsError("no median for empty data")
    return values[(len(values) - 1) // 2 : len(values) // 2 + 1]


def median(data: Iterable) -> Any:
    middle = _middle(data)
    return middle[0] if len(middle) == 1 else (middle[0] + middle[1]) / 2


def median_low(data: Iterable) -> Any:
    return _middle(data)[0]


def median_high(data: Iterable) -> Any:
    return _middle(data)[-1]


def multimode(data: Iterable) -> list:
    counts = Counter(iter(data))
    most = max(counts.values(), default=0)
    return [value for value, count in counts.items() if count == most]


def mode(data: Iterable) -> Any:
    modes = multimode(data)
    if not modes:
        raise StatisticsError("no mode for empty data")
    return modes[0]


def variance(data: Iterable, xbar: Any = None) -> Any:
    return _as(*_spread(data, xbar, 1, "variance"))


def pvariance(data: Iterable, mu: Any = None) -> Any:
    return _as(*_spread(data, mu, 0, "pvariance"))


def stdev(data: Iterable, xbar: Any = None) -> Any:
    return _root_as(*_spread(data, xbar, 1, "stdev"))


def pstdev(data: Iterable, mu: Any = None) -> Any:
    return _root_as(*_spread(data, mu, 0, "pstdev"))
