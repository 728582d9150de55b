# A subclass of GenerateJsonSchema given to a model.
import warnings
from collections.abc import Callable
from enum import Enum

from pydantic import BaseModel, Field, create_model
from pydantic.json_schema import GenerateJsonSchema, SkipJsonSchema, models_json_schema
from pydantic_core import PydanticOmit


class Mine(GenerateJsonSchema):
    def generate(self, schema, mode='validation'):
        return {'$schema': self.schema_dialect, **super().generate(schema, mode)}

    def handle_invalid_for_json_schema(self, schema, error_info):
        raise PydanticOmit

    def sort(self, value, parent_key=None):
        return value

    def field_title_should_be_set(self, schema):
        return False


class Colour(str, Enum):
    """Paint."""
    RED = 'red'


class Car(BaseModel):
    """A car.

    With wheels."""
    colour: Colour = Colour.RED
    start: Callable = print
    seats: int | SkipJsonSchema[None] = Field(None, examples=[2])


warnings.simplefilter('ignore')
print(Car.model_json_schema(schema_generator=Mine, ref_template='#/c/{model}'))
print(models_json_schema([(create_model('A', c=Colour), 'validation')], title='All'))
