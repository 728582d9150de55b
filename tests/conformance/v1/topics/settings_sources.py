# BaseSettings with its own sources and parsing.
import os
from typing import Dict, List, Union
from pydantic import BaseSettings, Field, RedisDsn


def from_vault(settings):
    return {'name': 'vault', 'table': {'b': 2}}


class Settings(BaseSettings):
    name: str = 'default'
    numbers: List[int] = []
    table: Dict[str, int] = {}
    either: Union[List[int], str] = ''
    cache: RedisDsn = 'redis://host/1'
    key: str = Field('k', env=['Mp_First', 'Mp_Second'])

    class Config:
        env_prefix = 'Mp_'
        case_sensitive = True

        @classmethod
        def customise_sources(cls, init_settings, env_settings, file_secret_settings):
            return env_settings, init_settings, from_vault

        @classmethod
        def parse_env_var(cls, field_name, raw_val):
            return raw_val.split(',') if field_name == 'numbers' else cls.json_loads(raw_val)


class Child(Settings, env_prefix='Mq_'):
    pass


os.environ.update(
    {
        'Mp_numbers': '1,2',
        'MP_NAME': 'ignored',
        'Mp_table': '{"a": 1}',
        'Mp_either': 'text',
        'Mp_Second': 's',
        'Mq_name': 'child',
    }
)
print(Settings(), Settings(name='given', numbers=[9]).dict(), Child().name, sep='\n')
print(
    Settings.__fields__['key'].field_info.extra,
    Settings.schema()['additionalProperties'],
    Settings.schema().get('description'),
)
