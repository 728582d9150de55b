# type[...] and other special annotations.
import typing as t
from pydantic import TypeAdapter, ConfigDict
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class A: pass
@t.runtime_checkable
class P(t.Protocol):
    def go(self): ...
N = t.NewType('N', int)
for a, v in [(type[A], int), (t.Type[t.Union[int, str]], str), (type, 1), (type[t.Any], A), (N, '1'), (t.Callable[[int], int], 1), (None, 1), (t.LiteralString, 'a'),
        (t.Never, 1), (t.AnyStr, b'a'), (t.Tuple[()], [1]), (object, 1), (P, 1), (t.Pattern[bytes], 'a'), (t.Final[int], '1'), (range, 1), (t.Generator[int, None, None], 1), (tuple[int, *tuple[str, ...]], [1])]:
    show(lambda: TypeAdapter(a, config=ConfigDict(arbitrary_types_allowed=True)).validate_python(v))
