# Private attributes overridden, copied and compared.
from typing import ClassVar

from pydantic import BaseModel, PrivateAttr


class A(BaseModel):
    _x: int = 1
    _y: list = PrivateAttr(default=[1])

    def _method(self):
        return self._x


class B(A):
    _x = 2


class C(A):
    _x: ClassVar[int]


class Frozen(A, frozen=True, validate_assignment=True):
    pass


frozen = Frozen()
frozen._x = 'anything'
print(B()._method(), C._x, C().__pydantic_private__, frozen._x, A._y, A.__private_attributes__['_x'] == PrivateAttr(1))
print(A(_x=5)._x, repr(PrivateAttr()), PrivateAttr(default_factory=list).get_default(call_default_factory=True))
print(A.model_validate(A()).__pydantic_private__, A().model_copy()._y, A.model_construct()._y)
