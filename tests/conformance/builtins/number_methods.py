# The operators, conversions and methods of int, float and complex, with their errors.
def show(source):
    try:
        print(source, '->', repr(eval(source)))
    except Exception as error:
        print(source, '!!', type(error).__name__, error)


for line in r"""
7 // -2, -7 % 3, divmod(-7, 2), divmod(7.5, -2), -0.0 % 3, 0.0 // -1, 5 % float('inf'), -5 % float('inf')
2 ** 64, (-2) ** 63, 2 ** -1, 0 ** 0, (-1) ** (10 ** 30), 1 << 70, -1 >> 100, -(2 ** 63) // -1, (-8) ** 0.5
10 ** 30 / 3, 1 / 10 ** 400, 10 ** 400 / 10 ** 399, (2 ** 53 + 1) / 1, 0 / -5
10 ** 400 / 1
10 ** 400 * 1.0
10.0 ** 400
0 ** -1
1 // 0
1 % 0
1.0 % 0
1.0 // 0
divmod(1.0, 0)
divmod(1, 0)
1 << -1
1.5 & 1
1 @ 2
~1.5
1j / 0
0j ** -1
1j < 2j
1j // 1
2 ** 53 + 1 == 2.0 ** 53, 2 ** 53 + 1 > 2.0 ** 53, 10 ** 400 < float('inf'), 1 == True, -1 < -0.5, 0 == -0.0
hash(1.5), hash(-1), hash(2 ** 61), hash(10 ** 30), hash((1, 2.5, None)), hash(1e300), hash(-1e-5), hash(1 + 2j), hash(())
True + True, True & True, True | 0, -True, bool.__mro__, int(True), True.real
int(' 1_0 '), int('0x_ff', 0), int('z', 36), int('-0b11', 2), int('٤٢'), int(b'12'), int(-2.9), int('00', 0), int('0b1', 16)
int('1__0')
int('010', 0)
int('')
int('1.0')
int(None)
int(1, 2)
int('1', 1)
int(float('nan'))
int('9' * 5000)
str(10 ** 5000)
int('+-1')
float('1_0.5'), float(' -inf'), float('.5e1'), float('NaN'), float(b'1'), float('1.'), float('Infinity')
float('1_.0')
float('')
float([])
float('0x1')
float('1e')
2142466558975986.25, 1e16, 1e15, 1e-4, 1e-5, 1.5e300, 5e-324, 0.1 + 0.2, -0.0, 123456789012345678.0
round(2.5), round(3.5), round(2.675, 2), round(1250, -2), round(1350, -2), round(1250.5, -2), round(-0.4, 0), round(5, -30), round(1e300, 400), round(0.5, 0)
(255).to_bytes(2, 'little'), (-1).to_bytes(1, signed=True), int.from_bytes(b'\x01\x00'), (0).to_bytes(0), (255).bit_count(), (-256).bit_length()
(256).to_bytes(1)
(-1).to_bytes(1)
pow(3, -1, 7), pow(2, 10, -7)
pow(2, -1, 4)
(0.75).as_integer_ratio(), (1e20).as_integer_ratio(), (1.5).hex(), (2.0).is_integer(), float('inf').is_integer()
complex('1+2j'), complex('(-j)'), complex(1, -0.0), complex('1e+3-1e-2J'), 2j * 3j, (1 + 2j) / (3 - 4j), abs(3 + 4j), -1j, (1 + 1j) ** 2, complex(1e20, 1)
complex('1 + 2j')
complex(None)
complex('1', 2)
(1).__add__(1.0)
int.__add__('a', 1)
(1).real2
(1).bit_length(2)
""".strip().splitlines():
    show(line)
