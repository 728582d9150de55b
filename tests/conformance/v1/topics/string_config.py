# The anystr options with constrained and inherited fields.
from typing import Dict, List
from pydantic import AnyUrl, BaseModel, SecretStr, constr


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Base(BaseModel):
    inherited: str = ''
    limited: constr(min_length=1) = 'x'


class Model(Base):
    text: str = ''
    raw: bytes = b''
    items: List[str] = []
    table: Dict[str, str] = {}
    wide: constr(max_length=9) = ''
    secret: SecretStr = None

    class Config:
        anystr_strip_whitespace = True
        anystr_lower = True
        min_anystr_length = 2
        max_anystr_length = 4
        error_msg_templates = {'value_error.any_str.max_length': 'over {limit_value}'}


attempt(
    lambda: Model(
        inherited=' ABCDEFG ',
        limited=' A ',
        text=' AB ',
        raw=b' AB ',
        items=[' CD'],
        table={' EF': 'GH '},
        wide='ABCDEFG',
        secret=' A',
    )
)
attempt(
    lambda: Model(
        limited='ABCDE',
        text=' A ',
        raw='abcde',
        items=['a'],
        table={'a': 'b', 'ok': 'toolong'},
        wide='a',
        secret='abcde',
    )
)
print(Model.schema())
