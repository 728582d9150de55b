# Pydantic 1 root validators overridden, on assignment and in dataclasses.
import warnings

import pydantic
from pydantic import BaseModel, root_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('ignore')


class A(BaseModel, validate_assignment=True):
    x: int = 1

    @root_validator(pre=True)
    def early(cls, values):
        print('A early', values)
        return values

    @root_validator(skip_on_failure=True)
    def late(cls, values):
        if values['x'] > 5:
            raise ValueError('big')
        return dict(values, x=values['x'] * 2)


class B(A):
    @root_validator(pre=True)
    def early(cls, values):
        print('B early')
        return values


a = A()
a.x = 2
attempt(lambda: setattr(a, 'x', 9))
print(a, B(x=2))


@pydantic.dataclasses.dataclass
class C:
    x: int

    @root_validator(skip_on_failure=True)
    def late(cls, values):
        return dict(values, x=-values['x'])


print(C('1'))
