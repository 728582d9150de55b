# What each scalar type makes of each kind of input.
from decimal import Decimal
from enum import Enum, IntEnum
from fractions import Fraction

from pydantic_core import SchemaValidator, ValidationError
from pydantic_core import core_schema as cs


def outcome(validate, value, **options):
    try:
        return repr(validate(value, **options))
    except ValidationError as error:
        return " ".join(f"{item['type']}{list(item['loc']) or str()}" for item in error.errors())


def grid(schema, values=(), texts=(), config=None, **options):
    """Prints what the schema makes of each Python value and JSON text, lax and then strict."""
    validator = SchemaValidator(schema, config)
    print("==", validator.title)
    for validate, inputs in (validator.validate_python, values), (validator.validate_json, texts):
        for value in inputs:
            results = [outcome(validate, value, strict=strict, **options) for strict in (False, True)]
            print(repr(value), *results, sep=" | ")


class Level(IntEnum):
    LOW = 1


class Mark(Enum):
    ONE = 1
    TEXT = "1"


values = [None, True, 2, 1.0, 1.5, 1e30, 2**70, b"1", bytearray(b"1"), Level.LOW, Mark.TEXT]
values += [Decimal("1.0"), Decimal("NaN"), Fraction(1, 2), "1", " 1_0 ", "1.00", "1e2", "Yes"]
texts = ["true", "1", "1.0", "1.10", '"1"', "NaN"]
for schema in (
    cs.bool_schema(),
    cs.int_schema(),
    cs.float_schema(),
    cs.str_schema(),
    cs.str_schema(coerce_numbers_to_str=True),
    cs.bytes_schema(),
    cs.decimal_schema(),
    cs.fraction_schema(),
    cs.complex_schema(),
    cs.literal_schema([1, "1", True]),
    cs.enum_schema(Mark, list(Mark)),
    cs.enum_schema(Level, list(Level), sub_type="int"),
):
    grid(schema, values, texts)
