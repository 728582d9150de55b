# __get_validators__ and __modify_schema__.
import warnings
from pydantic import TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class A:
    @classmethod
    def __get_validators__(cls):
        yield lambda v, info: v * 2
class B(int):
    @classmethod
    def __modify_schema__(cls, s): pass
with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    show(lambda: TypeAdapter(A).validate_python(2))
    show(lambda: TypeAdapter(B, config={'arbitrary_types_allowed': True}))
print([str(x.message) for x in w])
