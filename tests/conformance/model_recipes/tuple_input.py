# Models that accept a tuple or a string as well as a dict.
from pydantic import BaseModel, Field, RootModel, model_serializer, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Colour(BaseModel):
    r: int = Field(ge=0, le=255)
    g: int = 0
    b: int = 0

    @model_validator(mode='before')
    @classmethod
    def spellings(cls, value):
        match value:
            case str() if value.startswith('#'):
                return dict(zip('rgb', bytes.fromhex(value[1:])))
            case [*parts]:
                return dict(zip(cls.model_fields, parts))
        return value

    @model_serializer
    def as_hex(self) -> str:
        return '#{r:02x}{g:02x}{b:02x}'.format_map(self.__dict__)


palette = RootModel[dict[str, Colour]]({'a': '#ff0001', 'b': (1, 2), 'c': {'r': 3}})
print(palette, palette.model_dump_json())
attempt(lambda: Colour.model_validate([256]))
attempt(lambda: Colour.model_validate('red'))
