# Deleters and deprecation on computed fields.
import warnings

from pydantic import BaseModel, computed_field
from typing_extensions import deprecated


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Tank(BaseModel, validate_assignment=True):
    level: int = 1

    @computed_field
    @property
    def full(self) -> bool:
        return self.level > 5

    @full.setter
    def full(self, value):
        self.level = '9' if value else 0

    @full.deleter
    def full(self):
        print('drained')

    @computed_field
    @property
    @deprecated('gone')
    def old(self) -> int:
        return 1


tank = Tank()
tank.full = True
del tank.full
print(tank.level, tank.old, Tank.model_computed_fields['old'].deprecated)
print(Tank.model_json_schema(mode='serialization')['properties']['old'])
