# Format specifications, str.format and the % operator.
def show(source):
    try:
        print(source, '->', repr(eval(source)))
    except Exception as error:
        print(source, '!!', type(error).__name__, error)


for line in r"""
[format(1234.5678, s) for s in ['', '.2f', ',.1f', '_.0f', 'e', '.1E', 'g', '.3g', '.3', '.10', '%', '+012,.1f', '*^12.2f', '#.0f', '#g', ' .1f', 'n', '10', '<010']]
[format(x, s) for x in [0.0, 1e16, 1e-7, 100.0, float('inf'), float('nan')] for s in ['.3', 'g', '08.1f', 'F', '.0%', '#']]
format(-0.001, 'z.1f'), format(-0.001, '.1f'), format(2.5, '.0f'), format(1e22, ',.0f'), format(0.5, '.0e')
[format(-1234, s) for s in ['', '8', '08', '08,', '=8', '#x', '#012_b', '+o', 'X', '.1f', ',', '^9', 'x<9', '07,']]
format(True, ''), format(True, 'd'), format(True, '>5'), format(65, 'c'), format(10 ** 20, ',')
format('ab', '>5'), format('abc', '.2'), format('é', '-^4'), format('a', '05'), format(1 + 2j, '.1f'), format(None, '')
format(1, '.2d')
format(1, 's')
format('a', 'd')
format(1.5, 'd')
format('a', '+')
format('a', '=5')
format(None, '>5')
format(1, 'dd')
format(1, '.')
format(1, ',x')
format([1], '5')
'{} {!r:>5} {{}}'.format(1, 'a'), '{1}{0}{k.real}{d[x]}{l[0]}'.format('a', 'b', k=2, d={'x': 3}, l=[4]), '{:{}.{}f}'.format(1.5, 6, 2), '{a}'.format_map({'a': 1})
'{'.format()
'}'.format()
'{0'.format(1)
'{}{0}'.format(1)
'{0}{}'.format(1)
'{}'.format()
'{a}'.format()
'{!x}'.format(1)
'%s %r %5d|%-5d|%05.1f %x %#o %e %c%c %%' % ('a', 'b', 1, 2, -3.14, 255, 8, 1.5, 65, 'z'), '%(a)s' % {'a': 1}, '%*d %.*f %.3d' % (4, 1, 1, 2.25, 5), '%s' % [1], '%d' % 2.9, '%.1s' % 'xy', '%+g' % 1e10
'%s %s' % (1,)
'%s' % (1, 2)
'%d' % 'a'
'%x' % 1.5
'%q' % 1
'%' % ()
'%(a)s' % 1
'%f' % 'a'
'a' % 1
b'%s=%d' % (b'a', 1)
""".strip().splitlines():
    show(line)
