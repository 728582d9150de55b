# The math module, with its domain errors.
import math
from decimal import Decimal


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (math.sqrt(2), math.exp(1), math.log(8, 2), math.log(10**400), math.log10(1000), math.log2(8), math.pow(2, 0.5), math.cbrt(8)))
show(lambda: (math.sin(1), math.atan2(1, -1), math.degrees(math.pi), math.radians(45), math.erf(0.5), math.gamma(5), math.asinh(1)))
show(lambda: math.sqrt(-1))
show(lambda: math.log(0))
show(lambda: math.log(2, 1))
show(lambda: math.exp(1000))
show(lambda: math.pow(0, -1))
show(lambda: math.pow(-8, 1 / 3))
show(lambda: math.sqrt('4'))
show(lambda: math.fmod(1, 0))
show(lambda: (math.floor(-1.5), math.ceil(1e20), math.trunc(-1.5), math.floor(True), math.ceil(Decimal('1.1')), math.sqrt(Decimal(4))))
show(lambda: math.floor(math.nan))
show(lambda: math.ceil(math.inf))
show(lambda: math.trunc('1'))
show(lambda: (math.isclose(0.1 + 0.2, 0.3), math.isclose(1, 1.1, abs_tol=0.2), math.isclose(math.inf, math.inf), math.isnan(math.nan), math.isfinite(1)))
show(lambda: (math.gcd(12, -18), math.gcd(), math.lcm(4, 6), math.isqrt(10**20 + 1), math.factorial(25), math.comb(50, 25), math.perm(5, 2), math.comb(2, 3)))
show(lambda: math.factorial(-1))
show(lambda: math.factorial(2.0))
show(lambda: (math.fsum([0.1] * 10), math.fsum([1e100, 1, -1e100]), math.fsum([1e16, 1, 1e-16]), math.fsum([]), math.prod([2, 3], start=0.5), math.sumprod([1, 2], [3, 4])))
show(lambda: (math.hypot(3, 4), math.hypot(1, 2, 3), math.dist((0, 0), (1, 1)), math.modf(-2.5), math.frexp(8), math.ldexp(1, 4), math.ulp(1), math.copysign(1, -0.0)))
