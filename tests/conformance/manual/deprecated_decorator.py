# validate_arguments and its model.
import warnings
from pydantic.deprecated.decorator import validate_arguments, ValidatedFunction
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
warnings.simplefilter('ignore')
@validate_arguments
def f(a: int, *b: int, c: str = 'c'): return a, b, c
print(f('1', '2'), list(f.model.model_fields), isinstance(f.vd, ValidatedFunction))
show(lambda: f('x', z=1))
