# Models defined by exec and in a module made at run time.
import sys


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


import types
namespace = {}
exec('from pydantic import BaseModel\nclass A(BaseModel):\n    a: int\n    b: "list[A]" = []', namespace)
print(namespace['A'](a='1', b=[{'a': 2}]), namespace['A'].__module__)
module = types.ModuleType('made')
sys.modules['made'] = module
exec('from __future__ import annotations\nfrom pydantic import BaseModel\nAmount = float\n'
     'class Base(BaseModel):\n    a: Amount\n    b: Later | None = None\nLater = int', module.__dict__)


Amount = str


class Child(module.Base):
    c: 'Amount'


attempt(lambda: Child(a='1', b='2', c='3'))
attempt(lambda: module.Base(a='1', b='2'))
