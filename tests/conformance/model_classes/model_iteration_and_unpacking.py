# Iterating a model, and passing it where a mapping is wanted.
from pydantic import BaseModel, Field, TypeAdapter, computed_field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel):
    n: int = 1


class Outer(BaseModel, extra='allow'):
    inner: Inner = Field(Inner(), alias='I')
    hidden: int = Field(2, exclude=True, repr=False)

    @computed_field
    def c(self) -> int:
        return 3


outer = Outer(z=4)
print(list(outer), dict(outer), next(iter(outer)), sorted(dict(outer)))
attempt(lambda: {**outer})
attempt(lambda: TypeAdapter(dict).validate_python(outer))
attempt(lambda: TypeAdapter(list).validate_python(outer))
attempt(lambda: Inner.model_validate(outer))
attempt(lambda: reversed(outer))
