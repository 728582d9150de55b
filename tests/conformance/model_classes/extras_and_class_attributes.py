# Extras whose names are taken, private or not identifiers.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Open(BaseModel, extra='allow'):
    a: int = 0

    def method(self):
        return 1

    @property
    def prop(self):
        return 2


item = Open(**{'method': 5, 'prop': 6, '_under': 7, 'two words': 8, 'model_config': 9})
print(item, item.method(), item.prop, item._under, getattr(item, 'two words'), item.model_extra)
item.method = 'replaced'
item._under = 0
print(item.method, item.__dict__, item._under, item.model_dump(), sorted(item.model_fields_set))
attempt(lambda: Open.model_validate({1: 2}))
print(Open.model_validate({'z': 1}, extra='ignore').model_extra, Open.model_construct(z=1).z)
