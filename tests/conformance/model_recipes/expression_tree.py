# A recursive discriminated union that evaluates itself.
from typing import Annotated, Literal

from pydantic import BaseModel, Field, TypeAdapter


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Number(BaseModel):
    op: Literal['n'] = 'n'
    value: float

    def run(self):
        return self.value


class Sum(BaseModel):
    op: Literal['+'] = '+'
    terms: list['Expression']

    def run(self):
        return sum(term.run() for term in self.terms)


Expression = Annotated[Number | Sum, Field(discriminator='op')]
adapter = TypeAdapter(Expression)
tree = adapter.validate_json('{"op": "+", "terms": [{"op": "n", "value": 1}, {"op": "+", "terms": [{"op": "n", "value": "2"}]}]}')
print(tree.run(), adapter.dump_json(tree, exclude_defaults=True), adapter.json_schema())
attempt(lambda: Sum(terms=[{'op': '+', 'terms': [{'op': 'n'}, {'op': '*'}]}]))
