# Changing a frozen model on purpose.
from pydantic import BaseModel, ValidationError, model_validator


class Point(BaseModel, frozen=True):
    x: int
    double: int = 0

    @model_validator(mode='after')
    def derive(self):
        object.__setattr__(self, 'double', self.x * 2)
        return self

    def moved(self, by):
        return self.model_validate(self.__dict__ | {'x': self.x + by})


point = Point(x=1)
print(point, point.moved(2), point.model_fields_set, {point: 'a'}[Point(x='1')])
try:
    point.x += 1
except ValidationError as error:
    print(error.json())
