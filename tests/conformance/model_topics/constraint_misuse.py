# Constraints on types that do not take them.
import warnings
from typing import Annotated, Any, Optional

from pydantic import Field, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')

for annotation, field, value in ((str, Field(gt=1), 'a'), (int, Field(max_length=1), 1), (Optional[int], Field(gt=1), 0),
                                 (list[int], Field(pattern='a'), [1]), (int | str, Field(gt=1), 0), (Any, Field(min_length=2), 'a'),
                                 (int, Field(union_mode='smart'), 1), (int, Field(gt='a'), 1), (str, Field(pattern='('), 'a'),
                                 (Optional[Annotated[int, Field(alias='x', default=1)]], ..., 1)):
    attempt(lambda: create_model('M', a=(annotation, field))(a=value))
