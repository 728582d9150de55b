# Validators made from partials and callable objects.
import functools
from typing import Annotated
from pydantic import AfterValidator, BaseModel, PlainSerializer, validate_call
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class Add:
    def __call__(self, v): return v + 1
def mul(cls, v, by): return v * by
class M(BaseModel):
    a: Annotated[int, AfterValidator(Add()), AfterValidator(functools.lru_cache(lambda v: v)), PlainSerializer(hex)]
    @functools.singledispatchmethod
    def go(self, x): return 'any'
    model_config = {'ignored_types': (functools.singledispatchmethod,)}
print(M(a=1).model_dump(), M(a=1).go(1))
show(lambda: validate_call(functools.partial(mul, None, by=2))(2))
