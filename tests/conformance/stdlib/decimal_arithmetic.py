# Every decimal operation on seeded operands, under several contexts. A digest stands for each table.
import hashlib
from decimal import Context, Decimal
from random import Random

ROUNDINGS = 'HALF_EVEN HALF_UP HALF_DOWN UP DOWN CEILING FLOOR 05UP'.split()
UNARY = 'abs minus plus normalize sqrt exp ln log10 logb next_plus next_minus to_integral_exact to_eng_string number_class'
BINARY = 'add subtract multiply divide divide_int remainder remainder_near quantize power scaleb compare compare_total max min_mag'
SPECIAL = '0 -0 0e5 0.000 1 -1 1.00 2 10 0.5 4 3 -2 inf -inf nan -snan7 9.99999 1e-12 1e12'.split()

random = Random(1)


def operand():
    if random.random() < 0.4:
        return Decimal(random.choice(SPECIAL))
    return Decimal(f'{random.randint(-(10 ** random.randint(1, 9)), 10**6)}e{random.randint(-9, 3)}')


def row(name, arity):
    limit = random.choice([9, 999])
    context = Context(random.choice([1, 3, 9, 28]), 'ROUND_' + random.choice(ROUNDINGS), -limit, limit, traps=[])
    operands = [operand() for _ in range(arity)]
    result = getattr(context, name)(*operands)
    raised = sorted(signal.__name__ for signal, flag in context.flags.items() if flag)
    return f'{name} {context.prec} {context.rounding} {limit} {operands} {result} {raised}'


for arity, names in [(1, UNARY), (2, BINARY), (3, 'fma')]:
    for name in names.split():
        table = '\n'.join(row(name, arity) for _ in range(40))
        print(name, hashlib.md5(table.encode()).hexdigest())
