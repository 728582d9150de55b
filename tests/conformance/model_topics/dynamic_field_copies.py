# Deriving models by picking and renaming fields.
import inspect
from typing import Annotated

from annotated_types import MaxLen
from pydantic import AfterValidator, BaseModel, Field, create_model, field_validator
from pydantic.fields import FieldInfo


class Source(BaseModel, str_strip_whitespace=True):
    a: Annotated[str, AfterValidator(str.upper), MaxLen(3)] = Field(alias='A')
    b: list[int] = Field(default_factory=lambda: [1], description='bee')
    c: int = 0

    @field_validator('c')
    @classmethod
    def bump(cls, value):
        return value + 1


def pick(model, *names):
    fields = {name: Annotated[model.model_fields[name].annotation, model.model_fields[name]] for name in names}
    validators = {name: field_validator(*d.info.fields, mode=d.info.mode)(d.func.__func__)
                  for name, d in model.__pydantic_decorators__.field_validators.items() if set(d.info.fields) <= set(names)}
    return create_model('Picked', __config__=model.model_config, __validators__=validators, **fields)


print(pick(Source, 'a', 'b')(A=' ab '), pick(Source, 'c')(c=1), pick(Source, 'b').model_fields)


class Trimmed(Source):
    pass


del Trimmed.model_fields['a']
Trimmed.model_fields['d'] = FieldInfo(annotation=int, default=4)
Trimmed.model_rebuild(force=True)
print(Trimmed(), list(Source.model_fields), inspect.signature(Trimmed))
