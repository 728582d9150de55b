# Patching methods of a model, and spying on its validator.
from pydantic import BaseModel


from unittest import mock


class Service(BaseModel):
    n: int

    def ping(self):
        return 'real'


with mock.patch.object(Service, 'ping', return_value='fake'):
    print(Service(n=1).ping())


print(Service(n=1).ping())


class Spy:
    def __init__(self, inner):
        self.inner = inner

    def __getattr__(self, name):
        print('spy', name)
        return getattr(self.inner, name)


Service.__pydantic_validator__ = Spy(Service.__pydantic_validator__)
Service.__pydantic_serializer__ = Spy(Service.__pydantic_serializer__)
print(Service(n='1').model_dump_json(), Service.model_validate_json('{"n": 2}').model_dump())
