# Factories and order kept by collection types.
from collections import Counter, OrderedDict, defaultdict, deque
from typing import Annotated, Any
from pydantic import Field, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
show(lambda: TypeAdapter(defaultdict[str, Annotated[int, Field(default_factory=lambda: 5)]]).validate_python({})['x'])
show(lambda: TypeAdapter(defaultdict[str, int]).validate_python(defaultdict(list)).default_factory)
show(lambda: TypeAdapter(defaultdict[str, int | None]))
show(lambda: TypeAdapter(Counter[int]).validate_python(Counter('1a')))
show(lambda: TypeAdapter(Annotated[OrderedDict[int, int], Field(min_length=1)]).validate_python({}))
show(lambda: TypeAdapter(Annotated[deque[int], Field(max_length=1)]).validate_json('[1, 2]'))
show(lambda: TypeAdapter(Any).dump_python([deque([1]), Counter('a'), OrderedDict(a=1)], mode='json'))
