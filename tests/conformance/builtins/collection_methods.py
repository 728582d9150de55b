# The methods of list, tuple, dict, set and range, with their errors and their order.
def show(source):
    try:
        print(source, '->', repr(eval(source)))
    except Exception as error:
        print(source, '!!', type(error).__name__, error)


def after(value, statement):
    exec(statement, {'x': value})
    return value


for line in r"""
after([0, 1, 2, 3, 4], 'x[1:3] = "abc"; del x[::2]; x.insert(-1, 9); x *= 2; x.remove(9)'), after([1, 2, 3], 'x[::-1] = x; x[5:2] = [7]; x.append(x)')
sorted(['b', 'A', 'a', 'B'], key=str.lower, reverse=True), [1, 2, 1].index(1, 1), [1, [2]] < [1, [3]], (1,) < (1, 0), [float('nan')] == [1], (1, 2)[::-1]
[][0]
[].pop()
[1].pop(3)
[1]['a']
[].index(1)
().index(1)
[] + ()
() + []
after([], 'x[0] = 1')
after([1, 2], 'x[::2] = []')
after([1], 'x[:] = 1')
after((1,), 'x[0] = 1')
after((1,), 'del x[0]')
sorted([1, 'a'])
[1][::0]
list(1)
list(1, 2)
[1][1.0:]
[].append()
dict([(1, 2)], a=3) | {1.0: 4}, dict.fromkeys('ab', 0), {1: 2}.items(), list(reversed({1: 2, 3: 4})), {1: 2}.keys() & [1], {1: 2}.keys() == {1}, (1, 2) in {1: 2}.items(), after({}, 'x[1] = x')
after(dict.fromkeys(range(30)), 'for k in range(28): del x[k]\nx[0] = x.popitem()')
{}[1, 2]
{}.pop('a')
{}.popitem()
{[]: 1}
dict([1])
dict(['abc'])
dict(1)
after({1: 1}, 'for k in x: x[k + 1] = 0')
{} < {}
{} | []
{}.get()
{3, 1, 2}, {1, 2, 3, 4, 20}, set([100, 8, 0, 16, 33]), set(range(0, 200, 17)), {-1, 1.5, (1, 2)}, {10, 2} | {18, 3}, {8, 0, 16} - {0}, {1, 9, 17} & {17, 1}, {1, 4} ^ {4, 6, 2}, frozenset([2, 1]), set()
{1} < {1, 2}, {1} >= {2}, {1} == frozenset([1]), {1} in {frozenset([1])}, {1}.issubset([1, 2]), {1}.union([2], [3]), {1}.isdisjoint([2]), after({1, 2, 3}, 'x -= {1}; x.pop(); x.update([7])')
set().pop()
set().remove(1)
{1} | [1]
{{1}}
after({1}, 'for i in x: x.add(i + 1)')
{1}[0]
range(10)[2:8:3], range(10)[-1], list(range(5, 0, -2)), len(range(0, 10, 3)), 4 in range(0, 9, 2), range(0) == range(2, 2), range(9)[::-1], slice(1, None).indices(5), slice(3)
range(1, 2, 0)
range(1.0)
range(3)[3]
range()
""".strip().splitlines():
    show(line)
