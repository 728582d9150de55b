# Pydantic's own exception and warning classes.
from pydantic import BaseModel, PydanticDeprecatedSince20, PydanticDeprecatedSince211, PydanticDeprecationWarning, PydanticImportError, PydanticSchemaGenerationError, PydanticUndefinedAnnotation, PydanticUserError


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


error = PydanticUserError('oops', code='config-both')
print(error, error.message, error.code, repr(error), [c.__name__ for c in type(error).__mro__])
print(PydanticUserError('plain', code=None), PydanticSchemaGenerationError('x').code, PydanticImportError('y'))
undefined = PydanticUndefinedAnnotation.from_name_error(NameError('no Foo', name='Foo'))
print(undefined.name, undefined.message, isinstance(undefined, NameError))
attempt(lambda: PydanticUserError('no code'))
attempt(BaseModel)
attempt(BaseModel.model_json_schema)
print(PydanticDeprecatedSince20('Old.'), PydanticDeprecatedSince211('Newer').since)
print(PydanticDeprecationWarning('Mine', since=(2, 1), expected_removal=(4, 0)))
