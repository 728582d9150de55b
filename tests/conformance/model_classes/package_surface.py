# The package's version, modules and star import.
import pydantic
from pydantic import BaseModel, ConfigDict, Field, RootModel, computed_field, create_model, field_validator, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


from pydantic.fields import ComputedFieldInfo
from pydantic.main import IncEx
from pydantic.config import ExtraValues, JsonDict
namespace = {}
exec('from pydantic import *', namespace)
print('Field' in namespace, pydantic.__version__, pydantic.fields.Field is Field, pydantic.main.BaseModel is BaseModel)
print(Field.__module__, create_model.__module__, RootModel.__module__, ConfigDict.__module__, field_validator.__module__)
print(ExtraValues, JsonDict, 'BaseModel' in dir(pydantic), computed_field.__name__, validator.__module__, ComputedFieldInfo)
attempt(lambda: exec('from pydantic import BaseSettings'))
try:
    from pydantic.fields import ModelField
except ImportError as error:
    print(str(error).split(' (')[0])
