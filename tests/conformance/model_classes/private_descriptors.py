# A descriptor as the default of a private attribute keeps working.
from pydantic import BaseModel, PrivateAttr


class Spy:
    def __set_name__(self, owner, name):
        print('named', name)

    def __get__(self, instance, owner=None):
        return 'got'

    def __set__(self, instance, value):
        print('set', value)

    def __delete__(self, instance):
        print('deleted')


class Holder(BaseModel):
    _spy: int = PrivateAttr(default=Spy())


holder = Holder()
holder._spy = 1
del holder._spy
print(holder._spy)
