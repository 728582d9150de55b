# Models whose annotations are not defined yet.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Outer(BaseModel):
    inner: 'list[Inner]'


print(Outer.model_fields)
attempt(lambda: Outer(inner=[]))
attempt(Outer.model_json_schema)
attempt(lambda: Outer.model_validate_json('{}'))
attempt(Outer.model_rebuild)
print(Outer.model_rebuild(raise_errors=False), type(Outer.__pydantic_validator__).__name__)


class User(BaseModel):
    outer: Outer


attempt(lambda: User(outer={}))
print(Outer.model_rebuild(_types_namespace={'Inner': int}), Outer.model_fields, User(outer={'inner': ['1']}))
