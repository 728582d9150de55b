# model_post_init along a hierarchy with private attributes.
from pydantic import BaseModel


class A(BaseModel):
    _a: int = 1

    def model_post_init(self, context):
        print('A', context, self.__pydantic_private__)


class B(A):
    _b: int = 2

    def model_post_init(self, context, /):
        print('B', self._b)
        super().model_post_init(context)


class Mixin(BaseModel):
    _m = 3


class C(Mixin, B):
    pass


B()
B.model_validate({}, context='ctx')
print(C().__pydantic_private__, B.model_construct(_b=9)._b, A.__pydantic_post_init__, A.model_post_init.__name__)
