# Every key of ConfigDict, in order, with its default.
from pydantic import ConfigDict


from pydantic._internal._config import config_defaults
for option in ConfigDict.__annotations__:
    print(option, repr(config_defaults[option]))
