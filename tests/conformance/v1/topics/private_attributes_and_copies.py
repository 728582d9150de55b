# Private attributes through copying and pickling.
import copy
import pickle
from functools import cached_property
from typing import ClassVar
from pydantic import BaseModel, PrivateAttr


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    items: list = []
    _log: list = PrivateAttr(default_factory=list)
    _token: str = PrivateAttr()
    _plain = 3
    shared: ClassVar[int] = 1

    class Config:
        keep_untouched = (cached_property,)

    def __init__(self, **data):
        super().__init__(**data)
        self._log.append('made')

    @cached_property
    def size(self):
        return len(self.items)


m = Model(items=[[1]])
attempt(lambda: m._token)
m._token = 't'
attempt(lambda: setattr(m, '_plain', 4))
for other in (m.copy(), m.copy(deep=True), copy.copy(m), copy.deepcopy(m), pickle.loads(pickle.dumps(m))):
    print(other, other._token, other._log is m._log, other.items is m.items, other == m, other.__fields_set__)
print(m.size, m.dict(), Model.__private_attributes__['_token'], sorted(Model.__slots__), Model.construct()._log)
del m.items
print(m)
attempt(lambda: hash(m))
