# The repr helpers that tests import.
from typing import Annotated, Any, Callable, List, Literal, Optional, Union
from pydantic._internal._repr import Representation, display_as_type, PlainRepr
class R(Representation):
    __slots__ = ('a', 'b')
    def __init__(self): self.a, self.b = 1, 'x'
print(R(), repr(R()), repr(PlainRepr('x')))
for t in int, List[int], Optional[str], Union[int, str], Literal['a'], ..., 'x', Any, dict[str, int], len:
    print(display_as_type(t))
