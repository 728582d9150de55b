# Alias generators, paths, choices and priority.
from pydantic import AliasChoices, AliasGenerator, AliasPath, BaseModel, ConfigDict, Field
from pydantic.alias_generators import to_camel, to_pascal, to_snake
class M(BaseModel):
    model_config = ConfigDict(alias_generator=AliasGenerator(validation_alias=to_camel, serialization_alias=to_pascal))
    first_name: str = Field(validation_alias=AliasChoices('f', AliasPath('names', 0)))
    home_town: str = Field(alias='t', alias_priority=1)
m = M.model_validate({'names': ['Jo'], 'homeTown': 'Ely'})
print(m.model_dump(by_alias=True), M.model_fields, to_snake('HTTPResponse2Code'))
print(M.model_validate({'first_name': 'a', 'home_town': 'b'}, by_alias=False, by_name=True))
