# Rewriting and locating the errors of a nested model.
import pickle

from pydantic import BaseModel, Field, HttpUrl, ValidationError, field_validator
from pydantic_core import PydanticCustomError


class Place(BaseModel):
    lat: float = Field(ge=-90)
    tags: dict[int, list[bool]] = {}

    @field_validator('lat')
    @classmethod
    def not_zero(cls, value):
        if not value:
            raise PydanticCustomError('null_island', 'Latitude {lat} is suspicious', {'lat': value})
        return value


class Trip(BaseModel):
    stops: list[Place]
    url: HttpUrl


try:
    Trip(stops=[{'lat': -100}, {'lat': 0, 'tags': {'x': ['maybe']}}, None], url='ftp://x')
except ValidationError as error:
    print(error.title, error.error_count(), error.json(indent=1, include_url=False))
    print(ValidationError.from_exception_data('Again', [e for e in error.errors() if e['type'] != 'null_island'], hide_input=True))
    print(pickle.loads(pickle.dumps(error)).errors() == error.errors(), repr(error) == str(error))
