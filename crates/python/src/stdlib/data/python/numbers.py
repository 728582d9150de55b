"""The numeric tower, for `isinstance` and `register`. The classes declare no methods."""

from abc import ABCMeta
from decimal import Decimal

__all__ = ["Complex", "Integral", "Number", "Rational", "Real"]


class Number(metaclass=ABCMeta):  # noqa: B024 - its purpose is `register`
    __slots__ = ()


class Complex(Number):
    __slots__ = ()


class Real(Complex):
    __slots__ = ()


class Rational(Real):
    __slots__ = ()


class Integral(Rational):
    __slots__ = ()


Number.register(Decimal)
Complex.register(complex)
Real.register(float)
Integral.register(int)
