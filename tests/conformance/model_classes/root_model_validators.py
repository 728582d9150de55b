# Validators, serializers and assignment on root models.
from pydantic import Field, RootModel, computed_field, field_validator, model_serializer, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Csv(RootModel[list[int]], validate_assignment=True):
    @model_validator(mode='before')
    @classmethod
    def split(cls, value):
        return value.split(',') if isinstance(value, str) else value

    @field_validator('root')
    @classmethod
    def ordered(cls, value):
        return sorted(value)

    @model_serializer(when_used='json')
    def join(self):
        return ','.join(map(str, self.root))

    @computed_field
    def size(self) -> int:
        return len(self.root)


csv = Csv('3,1')
csv.root = ['9', 2]
print(csv, csv.model_dump(), csv.model_dump_json(), Csv.model_validate_json('"5"'), csv.size)
attempt(lambda: setattr(csv, 'root', ['x']))


class Frozen(RootModel[int], frozen=True):
    root: int = Field(5, gt=0, description='d')


print({Frozen(): 1}[Frozen(5)], Frozen.model_json_schema(), Frozen().model_copy(update={'root': 6}))
