# A base class that fills fields from a source, as settings libraries do.
import inspect
from typing import ClassVar, get_origin

from pydantic import BaseModel, ByteSize, ConfigDict, Field, PositiveInt, PostgresDsn
from pydantic_core import from_json


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


SOURCE = {'APP_PORT': '80', 'APP_HOSTS': '["a"]', 'DB': 'postgres://u:p@h:1/d'}


class SettingsDict(ConfigDict, total=False):
    prefix: str


class Settings(BaseModel):
    model_config: ClassVar[SettingsDict] = SettingsDict(extra='forbid', validate_default=True, prefix='')

    def __init__(__pydantic_self__, **values):
        cls = type(__pydantic_self__)
        for name, field in cls.model_fields.items():
            key = field.validation_alias or (cls.model_config['prefix'] + name).upper()
            if key in SOURCE:
                raw = SOURCE[key]
                values.setdefault(field.validation_alias or name, from_json(raw) if get_origin(field.annotation) is list else raw)
        super().__init__(**values)


class App(Settings):
    model_config = SettingsDict(prefix='app_')
    port: PositiveInt
    hosts: list[str]
    db: PostgresDsn = Field(validation_alias='DB')
    size: ByteSize = '1KiB'


print(App(), App.model_config, inspect.signature(App).parameters.keys())
attempt(lambda: App(port=0, other=1))
