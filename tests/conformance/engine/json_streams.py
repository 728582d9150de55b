# JSON is first read without a tree. Every input here gets a new adapter, so each is tried that way.
from datetime import date, datetime, time, timedelta
from enum import Enum
from typing import Any, Literal
from uuid import UUID

from pydantic import AliasChoices, BaseModel, Field, TypeAdapter, ValidationError, field_validator


def check(annotation, *texts, **options):
    for text in texts:
        try:
            value = TypeAdapter(annotation).validate_json(text, **options)
        except ValidationError as error:
            print([(each['type'], each['loc'], each['msg']) for each in error.errors()])
        else:
            print(repr(value), sorted(getattr(value, 'model_fields_set', [])))


class Line(BaseModel):
    sku: str = Field(pattern='^[A-Z]+$')
    count: int = Field(1, gt=0)
    tags: list[str] = Field(default_factory=list, max_length=2)
    sizes: dict[str, float] = {}


check(
    Line,
    '{"sku":"A"}',
    ' \n{ "sku" : "A" ,\t"count"\r: 2 } ',
    '{"count": "3", "sku": "B"}',
    '{"sku": "A", "sku": "B"}',
    '{"sku": 1, "sku": "B"}',
    '{"sku": "B", "sku": 1}',
    r'{"s\u006bu": "\u0041"}',
    '{"other": [1, {"sku": 2}], "sku": "A", "skus": null}',
    '{"sku": "A", "sizes": {"a": 1, "b": NaN, "a": -Infinity}}',
    '{"sku": "A", "tags": ["a", "b"]}',
    '{"sku": "A", "tags": ["a", "b", "c"]}',
    '{"sku": "A", "count": 123456789012345678901234567890}',
    '{}',
    '[]',
)
check(Line, '{"sku": "A", "count": "3"}', strict=True)
check(Line, '{"sku": "A", "x": 1}', extra='forbid')

# Broken text
check(Line, '{"sku": "A",}', '{"sku": "A"} x', '{"sku" "A"}', '{"sku": "A" "count": 1}', '{,}', '')
check(Line, '{"sku": "A", "count": 01}', '{"sku": "A", "x": tru}', '{"sku": "A", 1: 2}', '{"sku": "A"')
check(Line, b'{"sku": "A", "x": "\xff"}', b'{"sku": "A", "\xff": 1}', '\ufeff{"sku": "A"}')
check(list[int | None], '[null,1]', '[nullx]', '[1,]', '[,1]', '[1 2]', '[1}', '[\f1]')
for depth in (80, 150, 199, 200, 201, 202):
    check(Line, '{"sku": "A", "x": ' + '[' * depth + ']' * depth + '}')


class Node(BaseModel):
    next: 'Node | None' = None
    data: Any = None


for depth in (89, 90, 91, 110, 112, 200, 202):
    text = '{"next":' * depth + '{"data":' + '[' * 89 + ']' * 89 + '}' + '}' * depth
    try:
        print(depth, type(TypeAdapter(Node).validate_json(text)).__name__)
    except ValidationError as error:
        print(depth, error.errors()[0]['msg'])


# Keys
class Keys(BaseModel, populate_by_name=True, extra='forbid'):
    first_name: str = Field('none', alias='firstName')
    age: int = Field(0, validation_alias=AliasChoices('years', 'firstName'))


class Twins(BaseModel):
    a: int = Field(0, alias='k')
    b: int = Field(0, alias='k')


class Odd(BaseModel):
    a: int = Field(0, alias='a\\b')


check(Keys, '{"firstName": "7"}', '{"first_name": "x", "years": 1}', '{"firstName": "x", "years": 1}')
check(Keys, '{"firstName": "x", "years": 1, "age": 2}')
check(Twins, '{"k": 1}')
check(Twins, '{"a": 1, "k": 2}', by_alias=False, by_name=True)
check(Odd, r'{"a\b": 1}', r'{"a\\b": 1}')


# No code of the script runs twice, or before the text is known to be JSON.
class Colour(Enum):
    RED = 'red'

    @classmethod
    def _missing_(cls, value):
        print('missing', value)


class Loud(BaseModel):
    colour: Colour = Colour.RED
    made: list[int] = Field(default_factory=lambda: print('factory') or [])
    name: str = ''

    @field_validator('name')
    @classmethod
    def tell(cls, name):
        print('validator')
        return name


class Started(BaseModel):
    def model_post_init(self, context):
        print('post init')


check(Loud, '{"colour": "red"}', '{"colour": "tan"}', '{"name": "a", "made": []}', '{"name": "a"} x')
check(list[Loud], '[{}, {"made": 1}]', '[{}, }')
check(list[Started], '[{}, 1]', '[{}')


class Scalars(BaseModel):
    day: date
    at: time
    moment: datetime
    span: timedelta
    key: UUID
    mode: Literal['a', 1]
    on: bool


check(
    Scalars,
    '{"day": "2031-04-05", "at": "06:07", "moment": 0, "span": "PT1S", "mode": 1, "on": "yes", '
    '"key": "12345678123456781234567812345678"}',
)
check(dict[int, list[bool]], '{"1": [true], "01": []}', '{"x": []}', '{}')

# Defaults are not shared.
adapter = TypeAdapter(list[Line])
one, two = adapter.validate_json('[{"sku": "A"}, {"sku": "B"}]')
print(one.tags is two.tags, one.sizes is two.sizes)
