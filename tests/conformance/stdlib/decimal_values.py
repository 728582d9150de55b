# Decimals: construction, conversion, comparison, formatting and contexts.
import decimal
import math
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal, localcontext


class Money(Decimal):
    pass


def within(compute, **settings):
    with localcontext(**settings) as context:
        return compute(), [signal.__name__ for signal, raised in context.flags.items() if raised]


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: [Decimal(text) for text in ('1.50', ' -0 ', '1_000', '1e3', '.5e-7', '5.', '0.000001', '-inf', 'nan12', 'sNaN', '١٢')])
show(lambda: (Decimal(), Decimal(0.1), Decimal(-2.0), Decimal(10**30), Decimal(True), Decimal((1, (1, 2), -3)), Decimal(float('inf'))))
show(lambda: Decimal('abc'))
show(lambda: Decimal(''))
show(lambda: Decimal('1e9999999999999999999'))
show(lambda: Decimal(None))
show(lambda: Decimal(b'1'))
show(lambda: Decimal((2, (1,), 0)))
show(lambda: (Decimal('-1.50').as_tuple(), Decimal('inf').as_tuple(), Decimal('nan').as_tuple(), Decimal('-0.75').as_integer_ratio()))
show(lambda: (int(Decimal('-7.9')), float(Decimal('1.1')), round(Decimal('2.5')), round(Decimal('2.675'), 2), math.floor(Decimal('-1.1'))))
show(lambda: int(Decimal('nan')))
show(lambda: int(Decimal('inf')))
show(lambda: (Decimal('1.0') == 1, Decimal('0.5') == 0.5, Decimal('0.1') == 0.1, Decimal(2) < 2.5, Decimal(1) == '1', Decimal('nan') == Decimal('nan')))
show(lambda: Decimal('nan') < 1)
show(lambda: Decimal(1) < '1')
show(lambda: [hash(Decimal(text)) == hash(float(text)) for text in ('1', '-2.5', '1e10', 'inf', '0.125')])
show(lambda: Decimal(1) + 0.5)
show(lambda: Decimal(1) / 0)
show(lambda: Decimal(0) / 0)
show(lambda: Decimal(1) % 0)
show(lambda: Decimal('1e999999') * 10)
show(lambda: Decimal('1e30') // 1)
show(lambda: Decimal('1e30').quantize(Decimal('0.01')))
show(lambda: Decimal(1).quantize(0.1))
show(lambda: Decimal(1).quantize(1, rounding='UP'))
show(lambda: (Decimal('2.665').quantize(Decimal('0.01'), ROUND_HALF_UP), Decimal('2.669').quantize(Decimal('.01'), rounding=ROUND_DOWN)))
show(lambda: (sum([Decimal('0.1')] * 3), divmod(Decimal(-7), 2), 2 ** Decimal(10), pow(Decimal(3), 4, 5), Decimal('1200').normalize()))
show(lambda: (Money('1.5'), type(Money('1.5') + 1), isinstance(Money(1), Decimal), str(Money('2.50')), Decimal('123e4').to_eng_string()))
show(lambda: [format(Decimal('-1234.565'), spec) for spec in ('', '.2f', ',.1f', '012,.0f', '.3e', '.2g', '.1%', '*^14', '+E', 'n')])
show(lambda: [format(Decimal(text), spec) for text in ('0e2', '0.000', '9.99', '1e-9', 'nan', '-inf') for spec in ('f', '.1e', '.1f', 'g', '08')])
show(lambda: format(Decimal(1), 'd'))
show(lambda: ('%.2f' % Decimal('1.005'), f'{Decimal("-0.001"):z.1f}'))
show(lambda: (decimal.DefaultContext, decimal.BasicContext, Context(prec=3, traps=[]).divide(1, 0), Context(prec=3).create_decimal('1.2345')))
show(lambda: (decimal.getcontext().clear_flags(), within(lambda: Decimal(1) / 3, prec=5), within(lambda: +Decimal('1.25'), prec=2, rounding=ROUND_HALF_UP)))
show(lambda: within(lambda: Decimal(1) / 3, traps=[decimal.Inexact]))
show(lambda: within(lambda: Decimal(0.5), traps=[decimal.FloatOperation]))
show(lambda: within(lambda: Decimal('1e-7') / 3, prec=3, Emin=-6))
show(lambda: within(lambda: 1, prec=0))
show(lambda: (decimal.getcontext().prec, issubclass(decimal.DivisionByZero, ZeroDivisionError), decimal.InvalidOperation.__mro__[1:3]))
