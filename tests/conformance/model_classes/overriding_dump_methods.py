# Overridden dump and validate methods, and who calls them.
import warnings
from typing import Optional

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema


warnings.simplefilter('ignore')


class Terse(BaseModel):
    a: Optional[int] = None

    def model_dump(self, **options):
        print('dump', options)
        return super().model_dump(**{**options, 'exclude_none': True})

    @classmethod
    def model_validate(cls, obj, **options):
        print('validate')
        return super().model_validate(obj, **options)

    @classmethod
    def model_json_schema(cls, *args, **options):
        return {**super().model_json_schema(*args, **options), 'x': 1}

    def __copy__(self):
        print('copy')
        return super().__copy__()


class Outer(BaseModel):
    terse: Terse


print(Terse().dict(), Outer(terse={}).model_dump(), Terse.parse_obj({}), Terse.schema()['x'], Terse().model_copy())
print(Terse.model_json_schema(False, '#/{model}', GenerateJsonSchema, 'serialization'))
