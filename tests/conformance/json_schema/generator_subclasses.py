# Overriding the methods and attributes of GenerateJsonSchema.
import warnings
from collections.abc import Callable
from decimal import Decimal
from typing import Annotated

from pydantic import BaseModel, Field, PydanticUserError, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, NoDefault
from pydantic_core import PydanticOmit


class Wheel(BaseModel):
    spokes: int = Field(32, gt=0)


class Cycle(BaseModel, ser_json_bytes="base64"):
    front_wheel: Wheel
    bell: Callable | str | None = None
    gears: list[int] = Field(default_factory=lambda: [1, 2])
    badge: bytes = b""


class Dialect(GenerateJsonSchema):
    def generate(self, schema, mode="validation"):
        json_schema = super().generate(schema, mode=mode)
        json_schema["$schema"] = self.schema_dialect
        return json_schema


class Unsorted(GenerateJsonSchema):
    def sort(self, value, parent_key=None):
        return value


class Untitled(GenerateJsonSchema):
    def field_title_should_be_set(self, schema):
        return False

    def nullable_schema(self, schema):
        return {**self.generate_inner(schema["schema"]), "nullable": True}


class Loud(GenerateJsonSchema):
    ignored_warning_kinds = set()

    def get_title_from_name(self, name):
        return name.upper()

    def normalize_name(self, name):
        return "My" + super().normalize_name(name)


class Factories(GenerateJsonSchema):
    def get_default_value(self, schema):
        return schema["default_factory"]() if "default_factory" in schema else NoDefault

    def field_is_required(self, field, total):
        return not super().field_is_required(field, total=total)


class Lenient(GenerateJsonSchema):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.skipped = []

    def handle_invalid_for_json_schema(self, schema, error_info):
        self.skipped.append(error_info)
        print(self.skipped, self.mode, self.by_alias, self.ref_template, list(self.definitions), self._config.ser_json_bytes, self._config.strict)
        raise PydanticOmit


class Draft4(GenerateJsonSchema):
    class ValidationsMapping(GenerateJsonSchema.ValidationsMapping):
        numeric = {"gt": "above"}

    def build_schema_type_to_method(self):
        return {**super().build_schema_type_to_method(), "bytes": lambda schema: {"type": "file"}}


for generator in Dialect, Unsorted, Untitled, Loud, Factories, Lenient, Draft4:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        print(Cycle.model_json_schema(schema_generator=generator))
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Patterned(GenerateJsonSchema):
    def get_decimal_pattern(self, schema):
        return self.build_decimal_pattern(schema)


for digits, places in (None, None), (5, 2), (2, 2), (2, 3), (3, 0), (3, None), (1, None), (0, None), (None, 0), (None, 9), (25, 8), (120, 0):
    adapter = TypeAdapter(Annotated[Decimal, Field(max_digits=digits, decimal_places=places)])
    for mode in "validation", "serialization":
        print(adapter.json_schema(schema_generator=Patterned, mode=mode))
print(TypeAdapter(Annotated[Decimal, Field(allow_inf_nan=True)]).json_schema(schema_generator=Patterned))

once = GenerateJsonSchema()
print(once.generate(Wheel.__pydantic_core_schema__), len(once.build_schema_type_to_method()))
try:
    once.generate(Wheel.__pydantic_core_schema__)
except PydanticUserError as e:
    print(e)
