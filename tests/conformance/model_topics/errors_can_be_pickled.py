# Pydantic's usage errors and warnings survive copying and raising.
import pickle
import warnings
from typing import Final, get_args

import pydantic
from pydantic import PydanticDeprecatedSince20, PydanticErrorCodes, PydanticExperimentalWarning, PydanticImportError, PydanticInvalidForJsonSchema, PydanticSchemaGenerationError, PydanticUserError, TypeAdapter, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


for error in (PydanticSchemaGenerationError('x'), PydanticImportError('y'), PydanticInvalidForJsonSchema('z')):
    print(error.args, pickle.loads(pickle.dumps(error)).code)


try:
    TypeAdapter('Nope').validate_python(1)
except PydanticUserError as error:
    print(error.args, error.__cause__)


try:
    create_model('M', a='Nope').model_rebuild()
except NameError as error:
    print(repr(error), error.name, repr(error.__cause__))


attempt(lambda: pydantic.errors.PydanticForbiddenQualifier('final', Final[int]).message)
with warnings.catch_warnings():
    warnings.simplefilter('error', PydanticDeprecatedSince20)
    attempt(lambda: create_model('M')().dict())


print(get_args(PydanticErrorCodes)[:2], issubclass(PydanticExperimentalWarning, Warning))
