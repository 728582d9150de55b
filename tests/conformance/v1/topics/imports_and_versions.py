# The package's modules, names and version.
import pydantic
import pydantic.v1
from pydantic import *
from pydantic.class_validators import Validator
from pydantic.errors import ConfigError, StrError
from pydantic.fields import SHAPE_SINGLETON, UndefinedType
from pydantic.json import ENCODERS_BY_TYPE, pydantic_encoder
from pydantic.types import PaymentCardBrand
from pydantic.typing import display_as_type
from pydantic.utils import deep_update, lenient_issubclass


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


print(
    pydantic.VERSION,
    pydantic.__version__,
    pydantic.compiled,
    pydantic.v1.BaseModel is BaseModel,
    pydantic.fields.Field is Field,
    list(Extra),
    repr(Protocol.json),
)
print(
    StrError(),
    repr(StrError()),
    StrError.__mro__,
    issubclass(ConfigError, RuntimeError),
    deep_update({'a': {'b': 1}}, {'a': {'c': 2}}),
    lenient_issubclass(1, int),
    display_as_type(NoneStr),
)
ENCODERS_BY_TYPE[complex] = str
print(pydantic_encoder(1j), pydantic_encoder({1}), list(PaymentCardBrand), PositiveInt, HttpUrl, SHAPE_SINGLETON)
for name in ('field_validator', 'TypeAdapter'):
    attempt(lambda: getattr(pydantic, name))


class M(BaseModel):
    a: int = 1


attempt(lambda: M().model_dump())
attempt(lambda: M.model_validate({}))
