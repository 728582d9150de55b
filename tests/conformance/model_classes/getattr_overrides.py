# Overriding __getattr__, __getattribute__ and __delattr__.
import copy

from pydantic import BaseModel


class Fallback(BaseModel):
    data: dict
    _private: int = 3

    def __getattr__(self, name):
        try:
            return super().__getattr__(name)
        except AttributeError:
            if name in self.data:
                return self.data[name]
            raise

    def __delattr__(self, name):
        print('deleting', name)
        super().__delattr__(name)


class Loud(BaseModel):
    a: int

    def __getattribute__(self, name):
        if name == 'a':
            print('reading a')
        return super().__getattribute__(name)


item = Fallback(data={'k': 1})
print(item.k, item._private, getattr(item, 'z', None), copy.deepcopy(item), Loud(a=1).a, Loud(a=1))
del item.data
print(repr(item), item.model_fields_set)
