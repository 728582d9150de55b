# model_construct finds values by alias and keeps extras only if allowed.
from pydantic import AliasChoices, AliasPath, BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Raw(BaseModel):
    a: int = Field(alias='A')
    b: int = Field(0, validation_alias=AliasChoices('b1', AliasPath('nest', 1)))
    c: list = Field(default_factory=lambda data: [data.get('a')])


class Keeps(Raw, extra='allow'):
    pass


for model in (Raw, Keeps):
    for values in ({'A': 'x'}, {'a': 1, 'b1': 2, 'z': 0}, {'nest': [4, 5]}, {'nest': 'ab'}):
        made = model.model_construct(**values)
        print(repr(made), sorted(made.model_fields_set), made.model_extra)


print(Raw.model_construct({'b'}, a=1).model_dump(exclude_unset=True))
attempt(lambda: Raw.model_construct().a)
