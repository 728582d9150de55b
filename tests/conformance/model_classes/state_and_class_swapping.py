# Changing an instance's __dict__, __class__ and fields set.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class A(BaseModel):
    a: int = 1


class B(A):
    b: int = 2


item = A()
item.__dict__.update(b=3)
item.model_fields_set.add('a')
print(item, item.model_dump(exclude_unset=True), item == A())
item.__class__ = B
print(repr(item))
item.__dict__ = {'a': 5, 'b': 6}
item.__pydantic_fields_set__ = set()
print(item, item.model_dump(exclude_unset=True))
blank = B.__new__(B)
print(repr(blank))
attempt(lambda: blank.model_fields_set)
attempt(lambda: blank == item)
blank.__setstate__(item.__getstate__())
print(blank == item)
