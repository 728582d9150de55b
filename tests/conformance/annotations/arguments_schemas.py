# The experimental schema of a function's arguments, in both styles.
import re

from pydantic_core import ArgsKwargs, SchemaValidator
from pydantic.experimental.arguments_schema import generate_arguments_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


def send(to: str, /, urgent: bool, *lines: str, **headers: int):
    pass


schema = generate_arguments_schema(send)
print(shape(schema))
print(
    SchemaValidator(schema).validate_json('{"to": "a", "urgent": 0, "lines": ["x"], "headers": {"n": "1"}}')
)
print(
    shape(
        generate_arguments_schema(
            send, "arguments", lambda index, name, annotation: "skip" if index == 1 else None
        )
    )
)
attempt(SchemaValidator(schema).validate_python, ArgsKwargs((), {"n": "x"}))
