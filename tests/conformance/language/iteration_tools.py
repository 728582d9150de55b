# The edges of itertools and of the containers in collections.
import itertools as it
from collections import ChainMap, Counter, OrderedDict, UserDict, UserList, UserString, defaultdict, deque

for source in """list(it.islice(it.count(2, 3), 1, 8, 3)); it.count(1.5, 2); list(it.islice(it.cycle('ab'), 5))
list(it.accumulate([1, 2, 3], max, initial=2)); list(it.batched('abcde', 2)); list(it.batched('a', 2, strict=True))
list(it.chain.from_iterable(['ab', [1]])); list(it.compress('abc', [1, 0, 1])); list(it.pairwise('abc'))
list(it.dropwhile(bool, [1, 0, 1])); list(it.takewhile(bool, [1, 0, 1])); list(it.filterfalse(None, [1, 0]))
[(k, list(g)) for k, g in it.groupby('aAbb', str.lower)]; [list(g) for _, g in list(it.groupby('aab'))]
list(it.product('ab', [1], repeat=2)); list(it.product()); list(it.product('a', '')); list(it.permutations('abc', 2))
list(it.permutations('', 0)); list(it.combinations('abcd', 3)); list(it.combinations('a', 2)); it.islice('a', -1)
list(it.combinations_with_replacement('abc', 2)); list(it.zip_longest('ab', 'c', fillvalue=0)); list(it.repeat(1, -1))
[list(each) for each in it.tee('ab', 3)]; list(it.starmap(pow, [(2, 3)])); it.combinations('a', -1)
deque('abc', 2); deque('ab') + deque('c'); deque('ab') * 2; deque().pop(); deque('a')[1]; deque('a').remove('b')
deque('ab') < deque('b'); list(reversed(deque('ab'))); deque('a', -1); hash(deque()); deque('ab') == ['a', 'b']
[d.append(1) for d in [deque('a')] for _ in d]; [(d.rotate(-1), d.extendleft('xy'), d) for d in [deque('abc')]]
Counter('abbccc').most_common(2); Counter(a=2, b=-1) + Counter(b=1); -Counter(a=-2); Counter('ab') & Counter('bbc')
Counter('ab') | Counter('bbc'); Counter('a') <= Counter('ab'); Counter(a=1, b=0) == Counter(a=1); Counter()['x']
sorted(Counter('aab').elements()); Counter('aab').total(); Counter(); Counter(a='x', b=1); Counter('a') == {'a': 1}
OrderedDict(a=1, b=2) == OrderedDict(b=2, a=1); OrderedDict(a=1) == {'a': 1}; OrderedDict(a=1).items(); OrderedDict()
OrderedDict(a=1) != OrderedDict(a=1); OrderedDict(a=1, b=2).popitem(last=False); {'z': 1} | OrderedDict(a=1)
[(d.move_to_end('b', last=False), d) for d in [OrderedDict(a=1, b=2)]]; OrderedDict.fromkeys('ab'); OrderedDict().popitem()
defaultdict(None)['a']; defaultdict(1); defaultdict(int, a=1) | {'b': 2}; defaultdict(list).get('a'); defaultdict[str, int]
ChainMap({'a': 1}, {'a': 2, 'b': 3}).new_child(); dict(ChainMap({'a': 1}, {'b': 2})); ChainMap({}, {'a': 1}).pop('a')
UserDict(a=1) | {'b': 2}; UserDict(a=1) == {'a': 1}; UserList([2, 1])[:1] + [3]; UserString('ab').upper() + 'c'
type(UserString('a b').title()); UserList([1]) < [2]; ChainMap().parents; UserDict(a=1).copy()""".replace(
    '\n', '; '
).split('; '):
    try:
        print(source, '->', repr(eval(source)))
    except Exception as error:
        print(source, '->', repr(error))
