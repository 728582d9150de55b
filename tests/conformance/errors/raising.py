# Errors made by hand: from_exception_data, and the exceptions that validators raise.
import copy

from pydantic_core import PydanticCustomError, PydanticKnownError, ValidationError

custom = PydanticCustomError("too_hot", "{degrees} is over {limit}", {"degrees": 451.0, "limit": 300})
known = PydanticKnownError("string_too_short", {"min_length": 1})
for raised in custom, known:
    print(repr(raised), raised.type, raised.message_template, raised.context, raised.args)

details = [
    {"type": custom, "loc": ("oven", 0, "a.b"), "input": "é" * 40},
    {"type": "list_type", "input": b"bytes"},
    {"type": "value_error", "loc": ["name"], "input": None, "ctx": {"error": ValueError("bad")}},
]
error = ValidationError.from_exception_data("Kitchen", details)
print(error, error.title, error.error_count())
print(error.errors(include_url=False))
print(error.json(indent=1, include_input=False, include_url=False))
print(ValidationError.from_exception_data("Kitchen", details, "json", hide_input=True))
print(str(copy.copy(ValidationError.from_exception_data("Kitchen", details[1:]))))

for wrong in (
    {"type": "unheard_of"},
    {"type": 1},
    {"type": "greater_than"},
    {"type": "enum", "ctx": {"expected": 1}},
    {"type": "missing", "loc": "name"},
):
    try:
        ValidationError.from_exception_data("Kitchen", [wrong])
    except (KeyError, TypeError) as refusal:
        print(repr(refusal))

print(ValidationError.from_exception_data("Kitchen", details[:1]).json(include_input=False))
