# use_enum_values in fields, containers, defaults and exports.
from enum import Enum, Flag
from typing import Any, Dict, List, Literal
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Color(Enum):
    red = 'r'
    blue = 'b'

    @classmethod
    def __modify_schema__(cls, field_schema):
        field_schema['names'] = [member.name for member in cls]


class Access(Flag):
    read = 1
    write = 2


class Model(BaseModel):
    a: Color = Color.red
    b: List[Color] = []
    c: Dict[Color, int] = {}
    d: Any = Color.blue
    e: Literal[Color.red] = Color.red
    f: Access = Access.read

    class Config:
        use_enum_values = True


class Keep(BaseModel):
    c: Dict[Color, int] = {}


m = Model(b=['b', Color.red], c={'r': 1}, e=Color.red, f=3)
print(m, m.dict(), m.json(), Model.schema(), sep='\n')
attempt(lambda: Keep(c={'r': 1}).json())
attempt(lambda: Keep(c={Color.red: 'x', 'q': 1}))
