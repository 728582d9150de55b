# Configuration read from TOML into strict models.
from datetime import date
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


import tomllib


class Tool(BaseModel, strict=True, extra='forbid', alias_generator=lambda name: name.replace('_', '-')):
    line_length: int = 88
    released: date
    paths: list[Annotated[Path, Field(strict=False)]] = []


data = tomllib.loads('line-length = 100\nreleased = 2030-01-02\npaths = ["a/b"]')
print(Tool.model_validate(data), Tool.model_validate(data).model_dump_json(by_alias=True))
attempt(lambda: Tool.model_validate({'line_length': 1, 'released': '2030-01-02'}))
