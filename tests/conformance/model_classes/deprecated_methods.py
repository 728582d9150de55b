# Pydantic 1's methods work, each with its warning.
import warnings

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Old(BaseModel):
    a: int = Field(1, alias='A')


old = Old()
for action in (old.dict, lambda: old.json(by_alias=True), lambda: old.json(indent=2), lambda: old.json(encoder=str),
               lambda: Old.parse_obj({'A': 2}), lambda: Old.parse_raw(b'{"A": 3}'), lambda: Old.parse_raw('{'),
               lambda: Old.parse_raw('1', content_type='text/x'), lambda: Old.from_orm(old), Old.construct,
               Old.schema, lambda: Old.schema_json(indent=1), lambda: Old.validate({}), Old.update_forward_refs,
               lambda: Old.__fields__, lambda: old.__fields_set__, lambda: old.model_fields,
               lambda: old.model_computed_fields):
    attempt(action)
