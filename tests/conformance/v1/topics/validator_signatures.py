# Validator signatures that are accepted and refused.
import re
from pydantic import BaseModel, ConfigError, validator


def define(function, **options):
    try:

        class Model(BaseModel):
            a: int = 0
            b: int
            check = validator('b', allow_reuse=True, **options)(function)

        print(Model(b='1'))
    except (ConfigError, ValueError) as error:
        print(type(error).__name__, re.sub(' at 0x[0-9a-f]+', '', str(error)))


define(lambda cls, v, config, field: (config.title, field.name))
define(lambda cls, value, *, values: values)
define(lambda v, values: sorted(values))
define(lambda cls, v: repr(v), pre=True)
define(lambda cls, v, other: v)
define(lambda v, other: v)
define(lambda self, v: v)
define(lambda klass, v: v)
define(lambda cls, v, **extra: v)
define(lambda cls: 1)
define(classmethod(lambda cls, v: cls.__name__))
define(lambda cls, v: None)
