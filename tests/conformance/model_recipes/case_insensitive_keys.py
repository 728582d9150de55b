# Matching keys whatever their case, and collecting the unknown ones.
from typing import Any

from pydantic import BaseModel, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Loose(BaseModel):
    user_name: str
    rest: dict[str, Any] = {}

    @model_validator(mode='before')
    @classmethod
    def fold(cls, data):
        known = {name.replace('_', ''): name for name in cls.model_fields}
        result = {'rest': {}}
        for key, value in data.items():
            name = known.get(key.lower().replace('_', ''))
            (result if name else result['rest'])[name or key] = value
        return result


print(Loose(UserName='a', Other=1), Loose.model_validate_json('{"USER_NAME": "b"}'))
attempt(lambda: Loose.model_validate([1]))
