# Generated aliases against a field's own, along a hierarchy.
from pydantic import AliasChoices, AliasGenerator, AliasPath, BaseModel, Field, computed_field, create_model
from pydantic.alias_generators import to_pascal


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Parent(BaseModel, alias_generator=str.upper):
    a: int = 0
    b: int = Field(0, alias='own')
    c: int = Field(0, alias='weak', alias_priority=1)
    d: int = Field(0, serialization_alias='out')

    @computed_field
    def e_f(self) -> int:
        return 1


class Child(Parent, alias_generator=AliasGenerator(validation_alias=lambda n: AliasPath('in', n), serialization_alias=to_pascal)):
    pass


for model in (Parent, Child):
    for name, field in model.model_fields.items():
        print(name, field.alias, field.validation_alias, field.serialization_alias, field.alias_priority)
    print(model().model_dump(by_alias=True))


attempt(lambda: create_model('M', a=int, __config__={'alias_generator': AliasGenerator(alias=len)}))
print(AliasPath('a', 1) == AliasPath('a', 1), AliasChoices('a', AliasPath('b', 0)).convert_to_aliases(), AliasGenerator())
