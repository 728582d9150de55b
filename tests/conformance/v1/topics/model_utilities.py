# Comparing, iterating, pickling and introspecting models.
import copy
import pickle
from typing import List, Optional, get_type_hints
from pydantic import BaseModel, ValidationError, conint, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Part(BaseModel):
    """A part."""

    n: conint(gt=0)
    tags: List[str] = []


class Twin(BaseModel):
    n: int
    tags: list


part = Part(n=1)
print(
    part == Twin(n=1, tags=[]),
    part in [Part(n=1)],
    dict(part),
    vars(part),
    {**part.dict(), 'n': 2},
    Part.__doc__,
    list(get_type_hints(Twin)),
    bool(part),
)
Partial = create_model(
    'Partial', **{name: (Optional[field.outer_type_], None) for name, field in Part.__fields__.items()}
)
attempt(lambda: Partial(n=0))
print(
    part.copy(update=Partial(tags=['a']).dict(exclude_unset=True)), pickle.loads(pickle.dumps([part]))[0].__fields_set__
)
try:
    Part(n=0)
except ValidationError as error:
    print(
        copy.copy(error).errors(),
        error.errors() is error.errors(),
        error.raw_errors[0].loc_tuple(),
        error.raw_errors[0].exc.limit_value,
    )
    print(pickle.loads(pickle.dumps(error)))
attempt(lambda: part['n'])
attempt(lambda: len(part))
