# Models built from descriptions at run time.
from enum import Enum
from typing import List, Literal, Optional
from pydantic import Field, create_model, root_validator, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


Size = Enum('Size', {'small': 's', 'large': 'l'}, type=str)
kinds = {'text': str, 'number': float, 'size': Size, 'choice': Literal[tuple('xy')]}
spec = [('title', 'text', True), ('weight', 'number', False), ('size', 'size', True), ('pick', 'choice', False)]
fields = {
    name: (kinds[kind], ...) if required else (Optional[kinds[kind]], Field(None, description=kind))
    for name, kind, required in spec
}


def trim(cls, v):
    return v.strip()


def count(cls, values):
    return dict(values, filled=sum(v is not None for v in values.values()))


Form = create_model('Form', __validators__={'trim': validator('title')(trim), 'count': root_validator(count)}, **fields)
Forms = create_model('Forms', forms=(List[Form], []))
print(
    Forms(forms=[{'title': ' a ', 'size': 's', 'pick': 'x'}]).json(),
    Forms.schema(),
    Form.__name__,
    Form.__qualname__,
    sep='\n',
)
attempt(lambda: Form(size='m', pick='z', weight='heavy'))
