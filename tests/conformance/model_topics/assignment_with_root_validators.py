# Validated assignment with model validators, aliases and frozen fields.
from pydantic import BaseModel, Field, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Span(BaseModel, validate_assignment=True, extra='forbid'):
    start: int = Field(alias='from')
    end: int
    unit: str = Field('m', frozen=True)
    _changes: int = 0

    @model_validator(mode='before')
    @classmethod
    def peek(cls, data):
        print('before', data)
        return data

    @model_validator(mode='after')
    def ordered(self):
        self._changes += 1
        assert self.start <= self.end, 'backwards'
        return self


span = Span(**{'from': 1, 'end': 2})
for name, value in (('start', '0'), ('start', 'x'), ('end', -1), ('unit', 'km'), ('from', 1)):
    attempt(lambda: setattr(span, name, value))


print(span, span._changes)
span.end += 5
print(span)
