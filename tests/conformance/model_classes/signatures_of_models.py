# inspect.signature of models with aliases, extras and their own __init__.
import inspect

from pydantic import BaseModel, Field, RootModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class A(BaseModel):
    a: int = Field(gt=1, alias='first')
    b: list[str] = Field(default_factory=list)
    c: str = Field('x', alias='not valid')


class B(BaseModel, extra='allow'):
    extra_data: int
    kind: str = Field(alias='class')


class C(BaseModel):
    a: int
    b: float = 1.5

    def __init__(self, a: int = 3, /, flag: bool = False, **rest) -> None:
        super().__init__(a=a, **rest)


class D(BaseModel, validate_by_alias=False):
    a: int = Field(alias='b')


for model in (A, B, C, D, RootModel[int]):
    print(inspect.signature(model))


attempt(lambda: C().__signature__)
