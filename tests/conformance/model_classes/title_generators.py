# Titles generated for models, fields and computed fields.
from pydantic import BaseModel, Field, computed_field, create_model


class Sheet(BaseModel, field_title_generator=lambda name, info: f'{name}:{type(info).__name__}',
            model_title_generator=lambda cls: cls.__name__.lower()):
    a: int
    b: int = Field(title='Own')
    c: int = Field(field_title_generator=lambda name, info: name * 2)

    @computed_field
    def d(self) -> int:
        return 1


class Child(Sheet, field_title_generator=lambda name, info: 'child'):
    e: int


print(Sheet.model_json_schema(mode='serialization'), Child.model_json_schema(mode='serialization'), sep='\n')
try:
    create_model('M', a=(int, Field(field_title_generator=lambda name, info: 1)))
except TypeError as error:
    print(str(error).split('>')[-2:])
