# What is refused when a class is defined.
from typing import List, Pattern
from pydantic import BaseModel, PrivateAttr, Field, create_model, root_validator, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Foreign:
    pass


def define(source):
    attempt(lambda: exec(source, dict(globals())))


for body in (
    'a: Foreign',
    'a = None',
    'json: int',
    'a = Field(default_factory=list)',
    'a = PrivateAttr()',
    'a: Pattern[str]',
    'a: 3',
    '@validator("b")\n def f1(cls, v): ...',
    '@validator\n def f2(cls, v): ...',
    '@validator()\n def f3(cls, v): ...',
    '@validator(["a"])\n def f4(cls, v): ...',
    '@root_validator\n def f5(self, values): ...',
    '@root_validator\n def f6(cls): ...',
    'class Config:\n  extra = "nope"',
    'class Config:\n  alias_generator = len\n a: int',
    'a: int\n @validator("a")\n def f7(cls, v): ...\n @validator("a")\n def f7(cls, v): ...',
):
    define(f'class M(BaseModel):\n {body}')
define('class M(BaseModel, frozen=True):\n class Config: pass')
define('class M(BaseModel, unknown=True): pass')
define('class A(BaseModel):\n x: int = 1\nclass B(A):\n x = "s"')
attempt(lambda: create_model('M', a=(1, 2, 3)))
attempt(lambda: create_model('M', a=1)(1))
