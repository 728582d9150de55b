# AliasPath and AliasChoices on their own and in errors.
import dataclasses

from pydantic import AliasChoices, AliasGenerator, AliasPath, BaseModel, Field, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


path = AliasPath('a', -1, 'b')
for data in ({'a': [{'b': 1}]}, {'a': 'text'}, {'a': []}, {'a': None}, {}):
    print(path.search_dict_for_path(data))


class Deep(BaseModel, extra='forbid'):
    x: int = Field(validation_alias=AliasChoices('x1', path), serialization_alias='X')


attempt(lambda: Deep(a=[{'b': 'no'}]))
attempt(lambda: Deep(x=1))
attempt(lambda: Deep(x1=1, a=[{'b': 2}]))
attempt(AliasPath)
attempt(lambda: hash(path))
attempt(lambda: create_model('M', a=(int, Field(alias=path)))(a=[{'b': 1}]))
print(Deep.model_json_schema(), dataclasses.replace(AliasGenerator(alias=len), alias=None), AliasGenerator(str.upper).generate_aliases('a'))
