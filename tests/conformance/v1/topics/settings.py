# BaseSettings with the script's own environment.
import os
from typing import List, Set
from pydantic import BaseModel, BaseSettings, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Sub(BaseModel):
    v1: str = 'a'
    v2: int = 0


class Settings(BaseSettings):
    token: str = Field(..., env='mp_api_token')
    port: int = '80'
    hosts: List[str] = []
    sub: Sub = Sub()

    class Config:
        env_prefix = 'mp_'
        env_nested_delimiter = '__'


attempt(Settings)
os.environ.update(MP_API_TOKEN='t', MP_HOSTS='["a"]', MP_SUB='{"v1": "b"}', MP_SUB__V2='3')
attempt(Settings)
attempt(lambda: Settings(port=1, sub={'v1': 'c'}))
attempt(lambda: Settings(other=1))
print(Settings.schema()['properties']['port'])
os.environ['MP_HOSTS'] = 'a,b'
attempt(Settings)
