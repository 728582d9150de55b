# Generic members of a discriminated union.
from typing import Generic, Literal, TypeVar, Union

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T, K = TypeVar('T'), TypeVar('K', bound=str)


class Ok(BaseModel, Generic[T]):
    status: Literal['ok']
    data: T


class Failed(BaseModel, Generic[K]):
    status: K


class Reply(BaseModel, Generic[T]):
    result: Union[Ok[T], Failed[Literal['failed']]] = Field(discriminator='status')


print(repr(Reply[int](result={'status': 'ok', 'data': '1'})), repr(Reply(result={'status': 'failed'})))
attempt(lambda: Reply[int](result={'status': 'ok', 'data': 'x'}))
print(Reply[int].model_json_schema()['properties'])
