# Mappings of several kinds as fields.
from collections import OrderedDict, defaultdict
from collections.abc import Mapping
from datetime import date
from typing import DefaultDict

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Index(BaseModel):
    words: DefaultDict[str, list[int]] = Field(default_factory=lambda: defaultdict(list))
    order: OrderedDict[int, date] = {}
    view: Mapping[tuple[int, int], str] = {}


index = Index(words={'a': ['1']}, order={'1': 0}, view={('1', 2): 'x'})
index.words['b'].append(2)
print(index, index.model_dump(), index.model_dump_json(), sep='\n')
attempt(lambda: Index(words=[('a', [])], view={1: 'x'}))
