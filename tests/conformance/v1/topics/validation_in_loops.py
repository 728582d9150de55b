# Collecting errors over many records, and validate_model.
from collections import Counter
from typing import List, Optional
from pydantic import BaseModel, ValidationError, parse_obj_as, validate_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Row(BaseModel):
    id: int
    score: Optional[float]
    ok: bool = True


rows = [{'id': '1', 'score': ''}, {'id': 2.7, 'ok': 'maybe'}, {}, {'id': 4, 'score': '1e3'}, None, [('id', 5)]]
kinds = Counter()
for row in rows:
    try:
        print(Row.parse_obj(row))
    except ValidationError as error:
        kinds.update(e['type'] for e in error.errors())
print(kinds)
attempt(lambda: parse_obj_as(List[Row], rows))
values, given, error = validate_model(Row, rows[1])
print(values, sorted(given), error.errors())
