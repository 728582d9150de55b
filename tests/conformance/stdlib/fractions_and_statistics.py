# Fractions, the numeric tower and exact averages.
import math
import numbers
import statistics
from decimal import Decimal
from fractions import Fraction

THIRD = Fraction(1, 3)


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: [Fraction(value) for value in (3, 0.75, Decimal('1.10'), ' -3/6 ', '1.5e-2', '.5', '1_0', THIRD, True)])
show(lambda: Fraction('1/0'))
show(lambda: Fraction('one'))
show(lambda: Fraction('1.5/2'))
show(lambda: Fraction(None))
show(lambda: Fraction(1.5, 2))
show(lambda: Fraction(float('nan')))
show(lambda: (THIRD + 1, 1 - THIRD, THIRD * 0.5, 2 / THIRD, THIRD // THIRD, 1 % THIRD, THIRD**-2, 8**THIRD, divmod(Fraction(7, 2), 1), -THIRD, Fraction(2, -4)))
show(lambda: THIRD / 0)
show(lambda: THIRD + Decimal(1))
show(lambda: (THIRD < 0.34, Fraction(1, 2) == 0.5, Decimal('0.5') == Fraction(1, 2), THIRD < Decimal(1), hash(Fraction(-1, 2)) == hash(-0.5), hash(THIRD)))
show(lambda: (str(THIRD), str(Fraction(4)), float(THIRD), int(Fraction(-7, 2)), round(Fraction(5, 2)), round(THIRD, 2), math.ceil(THIRD), f'{THIRD:.3f} {THIRD:>6}'))
show(lambda: [Fraction(math.pi).limit_denominator(limit) for limit in (1, 10, 100, 1000, 10**6)])
show(lambda: [[isinstance(value, kind) for kind in (numbers.Number, numbers.Real, numbers.Integral)] for value in (1, 1.5, 1j, Decimal(1), THIRD, '1')])
show(lambda: (statistics.mean([1, 2, 3]), statistics.mean([1, 2]), statistics.mean([0.1] * 3), statistics.mean([Decimal(1), Decimal(2)]), statistics.fmean([1, 2])))
show(lambda: (statistics.median([3, 1, 2, 4]), statistics.mode('abb'), statistics.stdev([1, 2, 4]), statistics.pstdev([1.5, 2.5]), statistics.variance([1, 2, 4])))
show(lambda: statistics.mean([]))
show(lambda: statistics.stdev([1]))
