# The usage errors of discriminated unions.
from typing import Literal, Union

from pydantic import AliasChoices, Discriminator, Field, PydanticUserError, create_model, field_validator


def show(*members, key='kind'):
    try:
        create_model('M', pet=(Union[members], Field(discriminator=key)))
    except (PydanticUserError, TypeError) as error:
        print(type(error).__name__, getattr(error, 'code', None), str(error).splitlines()[0])


Dog = create_model('Dog', kind=Literal['dog'])
show(create_model('Cat', other=int), Dog)
show(create_model('Cat', kind=int), Dog)
show(create_model('Cat', kind=(Literal['cat'], Field(alias='K'))), Dog)
show(create_model('Cat', kind=(Literal['cat'], Field(validation_alias=AliasChoices('a', 'b')))), Dog)
show(create_model('Cat', kind=Literal['cat'], __validators__={'v': field_validator('kind', mode='before')(lambda v: v)}), Dog)
show(create_model('Cat', kind=Literal['dog']), Dog)
show(int, Dog)
show(str, Dog, key=Discriminator(len))
