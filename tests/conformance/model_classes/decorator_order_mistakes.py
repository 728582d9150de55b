# classmethod on the wrong side of a validator, and validators named like fields.
import warnings

from pydantic import BaseModel, computed_field, field_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Wrong(BaseModel):
    a: int

    @classmethod
    @field_validator('a')
    def never(cls, value):
        return 0


print(Wrong(a=1))


def clash():
    class Clash(BaseModel):
        a: int

        @field_validator('a')
        def a(cls, value):
            return value + 1
    return Clash(a=1), Clash.model_fields['a'].is_required()


attempt(clash)


def computed_clash():
    class Clash(BaseModel):
        a: int

        @computed_field
        def a(self) -> int:
            return 1


attempt(computed_clash)
