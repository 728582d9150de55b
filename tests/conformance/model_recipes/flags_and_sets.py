# Flags, sets and frozen sets through JSON.
from enum import Flag, auto

from pydantic import BaseModel, ConfigDict, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Access(Flag):
    READ = auto()
    WRITE = auto()


class Grant(BaseModel):
    access: Access
    users: frozenset[int] = Field(frozenset(), max_length=2)
    raw: bytes = b''
    model_config = ConfigDict(ser_json_bytes='base64', val_json_bytes='base64')


grant = Grant(access=3, users=[2, '1', 2], raw=b'\xff\x00')
print(grant, grant.model_dump_json(), Grant.model_validate_json(grant.model_dump_json()) == grant)
attempt(lambda: Grant(access=9, users=[1, 2, 3]))
