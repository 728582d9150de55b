# Revalidated instances keep or lose their state.
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel, revalidate_instances='always', extra='allow'):
    n: int = Field(0, alias='N')
    _seen: int = 0

    def model_post_init(self, context):
        self._seen += 1


class Sub(Inner):
    m: int = 1


class Outer(BaseModel):
    inner: Inner


sub = Sub(N=1, z=2)
sub._seen = 10
outer = Outer(inner=sub)
print(repr(outer), outer.inner._seen, sorted(outer.inner.model_fields_set))
attempt(lambda: Inner.model_validate(Inner.model_construct(n='x'), by_name=True))
