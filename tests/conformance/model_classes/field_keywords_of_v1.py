# Keywords of Field that Pydantic 1 had.
import warnings

from pydantic import Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')

for keywords in ({'const': True}, {'regex': 'a'}, {'unique_items': True}, {'min_items': 1, 'max_items': 3},
                 {'min_items': 1, 'min_length': 2}, {'allow_mutation': False}, {'colour': 'red', 'size': 2},
                 {'include': True}, {'colour': 'red', 'json_schema_extra': {'a': 1}}, {'const': None}):
    attempt(lambda: Field(**keywords))
