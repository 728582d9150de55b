# A base model for an API in camel case.
from datetime import datetime
from types import SimpleNamespace
from uuid import UUID

from pydantic import BaseModel, ConfigDict, Field
from pydantic.alias_generators import to_camel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Api(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel, validate_by_name=True, serialize_by_alias=True, from_attributes=True)


class Address(Api):
    zip_code: str
    line_1: str = ''


class User(Api):
    user_id: UUID
    home_address: Address | None = None
    created_at: datetime = Field(alias='created')


user = User.model_validate(SimpleNamespace(user_id=UUID(int=5), homeAddress={'zipCode': '1'}, created=1e9))
print(repr(user), user.model_dump_json(), user.model_dump(by_alias=False, mode='json'), sep='\n')
attempt(lambda: User(homeAddress={}))
