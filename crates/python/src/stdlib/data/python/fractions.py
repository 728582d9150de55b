"""Exact ratios of integers."""

from __future__ import annotations

import math
import numbers
import operator
from collections.abc import Callable
from decimal import Decimal
from typing import Any, Self

from _interpreter import unsupported

__all__ = ["Fraction"]

_HASH_MODULUS = 2**61 - 1


def _is_integer_text(text: str) -> bool:
    return all(group.isdecimal() for group in text.split("_"))


def _read(text: str) -> tuple[int, int]:
    """The numerator and denominator that `3/4`, `0.75` or `75e-2` stands for."""
    body = text.strip().lower()
    sign = -1 if body.startswith("-") else 1
    body = body[1:] if body.startswith(("-", "+")) else body
    above, slash, below = body.partition("/")
    if slash and _is_integer_text(above.rstrip()) and _is_integer_text(below.lstrip()):
        return sign * int(above), int(below)
    mantissa, mark, exponent = body.partition("e")
    whole, _, decimals = mantissa.partition(".")
    pieces = [piece for piece in (whole, decimals) if piece] or [""]
    if mark:
        pieces.append(exponent[1:] if exponent.startswith(("-", "+")) else exponent)
    if not all(_is_integer_text(piece) for piece in pieces):
        raise ValueError(f"Invalid literal for Fraction: {text!r}")
    scale = int(exponent or 0) - len(decimals.replace("_", ""))
    return sign * int(whole + decimals) * 10 ** max(scale, 0), 10 ** max(-scale, 0)


def _operator_pair(on_numerators: Callable, inexact: Callable) -> tuple[Callable, Callable]:
    """The plain and reflected methods of an operator.

    `on_numerators` gets both operands over one denominator, and then that denominator.
    """

    def apply(left: Any, right: Any) -> Any:
        if isinstance(left, (int, Fraction)) and isinstance(right, (int, Fraction)):
            return on_numerators(
                left.numerator * right.denominator,
                right.numerator * left.denominator,
                left.denominator * right.denominator,
            )
        for kind in (float, complex):
            if isinstance(left, kind) or isinstance(right, kind):
                return inexact(kind(left), kind(right))
        return NotImplemented

    return apply, lambda right, left: apply(left, right)


def _divide(a: int, b: int, _: int) -> Fraction:
    if b == 0:
        raise ZeroDivisionError(f"Fraction({(a > 0) - (a < 0)}, 0)")
    return Fraction(a, b)


def _comparison(compare: Callable) -> Callable:
    def apply(self: Fraction, other: Any) -> Any:
        if isinstance(other, float):
            if not math.isfinite(other):
                return compare(0.0, other)
            other = Fraction(other)
        if not isinstance(other, numbers.Rational):
            return NotImplemented
        return compare(self.numerator * other.denominator, other.numerator * self.denominator)

    return apply


class Fraction(numbers.Rational):
    __slots__ = ("_denominator", "_numerator")

    def __new__(cls, numerator: Any = 0, denominator: Any = None) -> Self:
        if denominator is not None:
            if not all(isinstance(part, numbers.Rational) for part in (numerator, denominator)):
                raise TypeError("both arguments should be Rational instances")
            above = numerator.numerator * denominator.denominator
            below = numerator.denominator * denominator.numerator
        elif isinstance(numerator, str):
            above, below = _read(numerator)
        elif isinstance(numerator, (int, float, Decimal, Fraction)):
            above, below = numerator.as_integer_ratio()
        else:
            raise TypeError("argument should be a string or a Rational instance")
        if below == 0:
            raise ZeroDivisionError(f"Fraction({above}, 0)")
        common = math.gcd(above, below) * (1 if below > 0 else -1)
        self = object.__new__(cls)
        self._numerator, self._denominator = above // common, below // common
        return self

    @classmethod
    def from_float(cls, f: float) -> Self:
        return cls(*f.as_integer_ratio())

    @classmethod
    def from_decimal(cls, dec: Decimal) -> Self:
        return cls(*dec.as_integer_ratio())

    numerator = property(lambda self: self._numerator)
    denominator = property(lambda self: self._denominator)
    real = property(lambda self: +self)
    imag = property(lambda self: 0)

    def conjugate(self) -> Fraction:
        return +self

    def as_integer_ratio(self) -> tuple[int, int]:
        return self._numerator, self._denominator

    def is_integer(self) -> bool:
        return self._denominator == 1

    def limit_denominator(self, max_denominator: int = 1000000) -> Fraction:
        if max_denominator < 1:
            raise ValueError("max_denominator should be at least 1")
        # The best is the last convergent of the continued fraction, or a step towards the next.
        older, last = (0, 1), (1, 0)
        above, below = self.as_integer_ratio()
        while below:
            term = above // below
            steps = min(term, (max_denominator - older[1]) // last[1]) if last[1] else term
            reached = (older[0] + steps * last[0], older[1] + steps * last[1])
            if steps < term:
                return min(Fraction(*last), Fraction(*reached), key=lambda near: abs(near - self))
            older, last, above, below = last, reached, below, above % below
        return Fraction(self)

    __add__, __radd__ = _operator_pair(lambda a, b, d: Fraction(a + b, d), operator.add)
    __sub__, __rsub__ = _operator_pair(lambda a, b, d: Fraction(a - b, d), operator.sub)
    __mul__, __rmul__ = _operator_pair(lambda a, b, d: Fraction(a * b, d * d), operator.mul)
    __truediv__, __rtruediv__ = _operator_pair(_divide, operator.truediv)
    __floordiv__, __rfloordiv__ = _operator_pair(lambda a, b, d: a // b, operator.floordiv)
    __mod__, __rmod__ = _operator_pair(lambda a, b, d: Fraction(a % b, d), operator.mod)
    __divmod__, __rdivmod__ = _operator_pair(lambda a, b, d: (a // b, Fraction(a % b, d)), divmod)

    __lt__ = _comparison(operator.lt)
    __le__ = _comparison(operator.le)
    __gt__ = _comparison(operator.gt)
    __ge__ = _comparison(operator.ge)
    _equals = _comparison(operator.eq)

    def __eq__(self, other: Any) -> bool:
        return self._equals(other.real if isinstance(other, complex) and not other.imag else other)

    def __hash__(self) -> int:
        if self._denominator % _HASH_MODULUS == 0:
            return hash(math.inf * self._numerator)
        return hash(self._numerator * pow(self._denominator, -1, _HASH_MODULUS))

    def __pow__(self, power: Any) -> Any:
        if not isinstance(power, (int, Fraction, float, complex)):
            return NotImplemented
        if isinstance(power, (float, complex)) or power.denominator != 1:
            return float(self) ** (float(power) if isinstance(power, Fraction) else power)
        above, below = (part ** abs(power.numerator) for part in self.as_integer_ratio())
        return Fraction(above, below) if power >= 0 else Fraction(below, above)

    def __rpow__(self, base: Any) -> Any:
        if self._denominator != 1:
            return base ** float(self)
        exact = self < 0 and isinstance(base, int)
        return (Fraction(base) if exact else base) ** self._numerator

    def __pos__(self) -> Fraction:
        return Fraction(self._numerator, self._denominator)

    def __neg__(self) -> Fraction:
        return Fraction(-self._numerator, self._denominator)

    def __abs__(self) -> Fraction:
        return Fraction(abs(self._numerator), self._denominator)

    def __bool__(self) -> bool:
        return self._numerator != 0

    def __float__(self) -> float:
        return self._numerator / self._denominator

    def __complex__(self) -> complex:
        return complex(float(self))

    def __floor__(self) -> int:
        return self._numerator // self._denominator

    def __ceil__(self) -> int:
        return -math.floor(-self)

    def __trunc__(self) -> int:
        return math.ceil(self) if self._numerator < 0 else math.floor(self)

    __int__ = __trunc__

    def __round__(self, ndigits: int | None = None) -> int | Fraction:
        if ndigits is not None:
            scale = Fraction(10) ** ndigits
            return round(self * scale) / scale
        nearest = math.floor(self + Fraction(1, 2))
        return nearest - (self._denominator == 2 and nearest % 2)

    def __reduce__(self) -> tuple:
        return type(self), self.as_integer_ratio()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._numerator}, {self._denominator})"

    def __str__(self) -> str:
        return str(self._numerator) + ("" if self.is_integer() else f"/{self._denominator}")

    def __format__(self, spec: str) -> str:
        kind = spec[-1:]
        if kind and kind in "fF%":
            head, _, places = spec[:-1].partition(".")
            digits = int(places or 6) + 2 * (kind == "%")
            rounded = Decimal(f"{'-' * (self < 0)}{round(abs(self) * 10**digits)}e-{digits}")
            return format(rounded, f"{head}.{places or 6}{kind}")
        if kind.isalpha() or any(option in spec for option in "+#,"):
            raise unsupported(f"the format {spec!r} for a Fraction")
        aligned = not spec or any(mark in spec for mark in "<^>")
        return format(str(self), spec if aligned else ">" + spec)
