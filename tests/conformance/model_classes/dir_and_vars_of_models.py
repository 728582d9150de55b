# Public names that a model class and its instances list.
from pydantic import BaseModel


class Door(BaseModel, extra='allow'):
    width: int = 1
    _key: int = 2

    def open(self): ...


print([name for name in dir(Door) if not name.startswith('_')])
print([name for name in dir(Door(z=1)) if name in ('width', 'z', '_key', 'open', '__fields__')], vars(Door(z=1)))
print(Door.__annotations__, Door.__doc__, Door.__mro__, type(Door), Door.__slots__, BaseModel.__module__)
print(isinstance(BaseModel.model_extra, property), BaseModel.model_fields, BaseModel.model_computed_fields)
