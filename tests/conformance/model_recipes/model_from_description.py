# Nested models made from a description in data.
from typing import Literal

from pydantic import ConfigDict, Field, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


KINDS = {'string': str, 'integer': int}


def build(name, spec):
    fields = {}
    for key, part in spec.items():
        kind = build(key.title(), part['of']) if 'of' in part else Literal[tuple(part['enum'])] if 'enum' in part else KINDS[part['type']]
        fields[key] = (kind, Field(part.get('default', ...), **part.get('limits', {})))
    return create_model(name, __config__=ConfigDict(extra='forbid'), **fields)


Form = build('Form', {'age': {'type': 'integer', 'limits': {'ge': 0}}, 'pet': {'of': {'kind': {'enum': ['cat'], 'default': 'cat'}}}})
print(repr(Form(age='3', pet={})), Form.model_json_schema())
attempt(lambda: Form(age=-1, pet={'kind': 'dog', 'x': 1}))
