# The old copy method includes and excludes at any depth.
import warnings

from pydantic import BaseModel, Field


warnings.simplefilter('ignore')


class Line(BaseModel):
    a: int = 1
    b: int = 2


class Order(BaseModel, extra='allow'):
    lines: list[Line]
    notes: dict[str, int]
    secret: str = Field('s', exclude=True)


order = Order(lines=[{}, {}, {}], notes={'x': 1, 'y': 2}, spare=0)
for options in ({}, {'include': {'notes'}}, {'exclude': {'lines': {0: True, -1: {'a'}}}},
                {'exclude': {'lines': {'__all__': {'b'}}, 'notes': {'x'}}}, {'update': {'spare': 1, 'new': 2}, 'deep': True},
                {'include': {'lines': {1: {'b'}}, 'spare': True}}):
    made = order.copy(**options)
    print(made.__dict__, made.model_extra, sorted(made.model_fields_set))
