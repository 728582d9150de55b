# Setters, caches, overrides and options of computed fields.
from functools import cached_property

from pydantic import BaseModel, computed_field, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Square(BaseModel):
    side: float

    @computed_field(alias='A', examples=[1])
    @property
    def area(self) -> float:
        """The area.

        In square units."""
        return self.side ** 2

    @area.setter
    def area(self, value):
        self.side = value ** 0.5

    @computed_field(repr=False, return_type=int)
    @cached_property
    def once(self):
        print('computed')
        return 1

    @computed_field
    def _hidden(self) -> str:
        return 'h'


class Odd(Square):
    @computed_field
    def area(self) -> str:
        return 'odd'


square = Square(side=2)
square.area = 9
print(square, square.model_dump(by_alias=True), square.model_dump(exclude={'area'}), Odd(side=1))
info = Square.model_computed_fields['area']
print(info.alias, info.alias_priority, repr(info.description), info.return_type, info.repr)
print(Square.model_json_schema(mode='serialization'))
attempt(lambda: setattr(Odd(side=1), 'area', 1))
attempt(lambda: create_model('M', __base__=Square, once=int))
