# A seed gives the same draws as in CPython.
import random
from random import Random


def shuffled(seed):
    items = list(range(8))
    Random(seed).shuffle(items)
    return items


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (random.seed(42), random.random(), random.randint(1, 100), random.choice('abcdef'), random.uniform(1, 2), random.getrandbits(70)))
show(lambda: [Random(seed).random() for seed in (0, -5, 2**70, 'text', b'bytes', 1.5)])
show(lambda: (shuffled(1), Random(2).sample(range(10), 4), Random(3).sample(range(1000), 7), Random(4).choices('abc', k=4), Random(5).choices('abc', [1, 5, 2], k=6)))
show(lambda: (Random(6).randrange(10, 100, 7), Random(6).randrange(5), Random(7).gauss(1, 2), Random(8).normalvariate(), Random(9).expovariate(2), Random(1).triangular(), Random(1).randbytes(3)))
show(lambda: random.randint(5, 1))
show(lambda: random.randrange(0))
show(lambda: random.choice([]))
show(lambda: random.sample([1], 2))
show(lambda: random.randint(1.5, 3))
