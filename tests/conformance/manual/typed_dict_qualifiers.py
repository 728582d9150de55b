# TypedDict qualifiers, closed dicts and generics.
import warnings
from typing import Annotated, Generic, TypeVar
from typing_extensions import NotRequired, ReadOnly, Required, TypedDict
from pydantic import Field, TypeAdapter, with_config
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
T = TypeVar('T')
@with_config(str_to_lower=True)
class A(TypedDict, Generic[T], total=False):
    """About A."""
    a: Required[Annotated[T, Field(alias='A')]]
    b: ReadOnly[str]
class C(TypedDict, extra_items=int):
    x: NotRequired[int]
class Z(TypedDict, closed=True):
    x: int
with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    for t, v in (A[int], {'A': '1', 'b': 'B'}), (C, {'y': '1'}), (Z, {'x': 1, 'y': 1}):
        show(lambda: (TypeAdapter(t).json_schema()))
        show(lambda: TypeAdapter(t).validate_python(v))
print({str(x.message) for x in w})
