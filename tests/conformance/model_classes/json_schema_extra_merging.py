# json_schema_extra from several Field calls.
import warnings
from typing import Annotated

from pydantic import BaseModel, Field
from pydantic.fields import FieldInfo


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')

Base = Annotated[int, Field(json_schema_extra={'a': 1, 'b': 1}, title='T')]


class Merged(BaseModel):
    x: Base = Field(json_schema_extra={'b': 2})
    y: Annotated[Base, Field(json_schema_extra=lambda schema: schema.clear())]
    z: Annotated[int, Field(1, gt=5), Field(gt=0)]


print(Merged.model_json_schema())
print(FieldInfo.merge_field_infos(Field(1, gt=1), Field(gt=2, title='t'), description='d'))
