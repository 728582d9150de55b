# A model made from a function's signature.
import inspect
from typing import Annotated, Any

from pydantic import Field, create_model
from pydantic.alias_generators import to_pascal


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def search(query: str, limit: Annotated[int, Field(le=50)] = 10, *, exact=False):
    """Find things."""


fields = {name: (Any if p.annotation is p.empty else p.annotation, ... if p.default is p.empty else p.default)
          for name, p in inspect.signature(search).parameters.items()}


Arguments = create_model(to_pascal(search.__name__), __doc__=search.__doc__, **fields)
print(Arguments.model_json_schema(), inspect.signature(Arguments))
attempt(lambda: Arguments(limit=51))
