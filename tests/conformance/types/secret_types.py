# Secrets stay hidden in reprs, dumps and errors, whatever they hold.
import copy
from datetime import date
from typing import Annotated, Any

from pydantic import BaseModel, Field, Secret, SecretBytes, SecretStr, StrictInt, TypeAdapter, ValidationError, field_serializer


def attempt(annotation, *inputs, **options):
    adapter = TypeAdapter(annotation)
    for value in inputs:
        try:
            result = adapter.validate_python(value, **options)
            print(repr(result), repr(adapter.dump_python(result)), adapter.dump_json(result))
        except ValidationError as error:
            print(error.title, error.errors(include_url=False))


def outline(schema):
    if isinstance(schema, dict):
        return {key: outline(value) for key, value in schema.items() if key not in ('metadata', 'ref', 'schema_ref')}
    if isinstance(schema, (list, tuple)):
        return [outline(item) for item in schema]
    return schema.__name__ if callable(schema) else schema


def describe(*annotations):
    for adapter in map(TypeAdapter, annotations):
        print(outline(adapter.core_schema))
        print(adapter.json_schema(), adapter.json_schema(mode='serialization'))


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Birthday(Secret[date]):
    def _display(self):
        return '****-**-**'


class Token(SecretStr):
    pass


class Vague(Secret):
    pass


class Login(BaseModel):
    password: SecretStr = Field(min_length=3, max_length=8)
    key: SecretBytes | None = None
    pin: Secret[int] = Secret(0)
    note: Any = None

    @field_serializer('key', when_used='json-unless-none')
    def reveal(self, value):
        return value.get_secret_value()


attempt(SecretStr, 'abc', '', b'abc', SecretStr('x'), SecretBytes(b'x'), 5, None)
attempt(SecretStr, 'abc', b'abc', strict=True)
attempt(SecretBytes, b'abc', 'abc', SecretStr('x'), 5)
attempt(Token, 'abc', SecretStr('x'))
attempt(Secret[int], '5', Secret('6'), 'x', 0)
attempt(Secret[StrictInt], '5')
attempt(Secret[Annotated[str, Field(min_length=2)]], 'a')
attempt(Birthday, '2000-01-02', 'soon')
attempt(int | SecretStr, [])
describe(SecretStr, SecretBytes, Secret[list[int]], Birthday)

login = Login.model_validate_json('{"password": "hunter2", "key": "k", "pin": 1234}')
login.note = [SecretStr('a'), Birthday(date.min)]
print(login, login.model_dump(), login.model_dump_json(), login.model_dump(mode='json'), Login.model_json_schema(), sep='\n')
print(len(login.password), f'{login.password}', str(SecretBytes(b'a')), copy.deepcopy(login) == login, bool(SecretStr('')))
print(SecretStr('a') == SecretStr('a'), SecretStr('a') == 'a', SecretStr('a') == Token('a'), len({Secret(1), Secret(1)}), Secret[int], Secret[int](1))
show(lambda: Login(password='ab'))
show(lambda: Login(password='abcdefghi', pin='x'))
show(lambda: TypeAdapter(Vague))
show(lambda: SecretStr())
