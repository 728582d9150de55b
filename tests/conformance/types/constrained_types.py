# The strict and constrained shorthands: what they are, accept and describe.
from datetime import date
from decimal import Decimal
from typing import Annotated

import pydantic
from pydantic import BaseModel, StringConstraints, TypeAdapter, ValidationError
from pydantic import conbytes, condate, condecimal, confloat, confrozenset, conint, conlist, conset, constr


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


for name in 'StrictBool StrictBytes StrictFloat StrictInt StrictStr PositiveInt NegativeInt NonNegativeFloat NonPositiveFloat FiniteFloat'.split():
    print(getattr(pydantic, name))
    attempt(getattr(pydantic, name), 0, '-1', float('inf'))

SHORTHANDS = [
    (conint(gt=0, le=10, multiple_of=2), 4, '6', 3, 12),
    (conint(strict=True), 1, '1'),
    (confloat(ge=0, lt=1, allow_inf_nan=False), 0, 1, 'nan'),
    (condecimal(gt=0, max_digits=4, decimal_places=2), '12.34', '123.4', '1.234', Decimal(0)),
    (condate(ge=date(2020, 1, 1)), '2020-01-01', '2019-12-31'),
    (conbytes(min_length=1, max_length=2), 'ab', b'', b'abc'),
    (constr(strip_whitespace=True, to_upper=True, min_length=2, pattern='^ *[a-z]+ *$'), ' ab ', ' a ', 'a1'),
    (constr(), 'a'),
    (constr(ascii_only=True, strict=True), 'é', b'a'),
    (conlist(int, min_length=1, max_length=2), ['1'], [], [1, 2, 3]),
    (conset(int, max_length=1), [1, 1], [1, 2]),
    (confrozenset(str, min_length=1), ['a'], []),
]
for annotation, *inputs in SHORTHANDS:
    print(annotation)
    attempt(annotation, *inputs)
    describe(annotation)

LOWER = StringConstraints(to_lower=True, max_length=3)


class Part(BaseModel):
    code: Annotated[str, LOWER]
    count: conint(ge=1) | None = None
    size: conint(ge=1) = 1


print(Part(code='ABC'), Part.model_fields)
print(list(LOWER), LOWER == StringConstraints(to_lower=True, max_length=3), conint(gt=1) == conint(gt=1))
show(lambda: setattr(LOWER, 'strict', True))
show(lambda: conlist(int, unique_items=True))
show(lambda: conint(5))
show(lambda: constr(regex='a'))
