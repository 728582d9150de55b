# Settings with prefixes, sets, booleans and validators.
import os
from typing import Optional, Set
from pydantic import BaseSettings, PostgresDsn, SecretStr, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Settings(BaseSettings):
    debug: bool = False
    domains: Set[int] = set()
    password: SecretStr
    host: str = 'db'
    url: Optional[PostgresDsn] = None

    @validator('url', pre=True)
    def assemble(cls, v, values):
        return v or PostgresDsn.build(scheme='postgresql', user='app', host=values['host'], path='/app')

    class Config:
        env_prefix = 'padtest_'
        fields = {'password': {'env': 'padtest_pw'}}


os.environ['PADTEST_PW'] = 'secret'
os.environ['padtest_debug'] = 'on'
os.environ['PADTEST_DOMAINS'] = '[1, "1"]'
print(Settings(), Settings(debug=0, host='other').json(), sorted(Settings().__fields_set__), sep='\n')
os.environ['padtest_debug'] = 'perhaps'
attempt(Settings)
