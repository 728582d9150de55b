# Custom __init__ and __new__ with nested validation.
from pydantic import BaseModel


class Logged(BaseModel):
    a: int

    def __new__(cls, *args, **keywords):
        print('new', keywords)
        return super().__new__(cls)

    def __init__(self, /, **data):
        print('init', data)
        super().__init__(**{'a': 0, **data})


class Outer(BaseModel):
    logged: Logged
    self: int = 0


print(Logged(), Outer(logged={'a': '1'}, self=2), Logged.model_validate_json('{}'), Logged.model_construct(a=1))
logged = Logged(a=1)
logged.__init__(a=2)
print(logged, Logged.__pydantic_custom_init__, Outer.__pydantic_custom_init__)
