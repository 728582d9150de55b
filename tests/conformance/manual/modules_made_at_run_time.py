# Models in modules that the script makes.
import sys, types, textwrap
from pydantic import BaseModel
def module(name, source):
    m = types.ModuleType(name)
    sys.modules[name] = m
    exec(compile(textwrap.dedent(source), name + '.py', 'exec'), m.__dict__)
    return m
a = module('first', '''
    from __future__ import annotations
    from pydantic import BaseModel
    Num = int
    class Item(BaseModel):
        n: Num
        nxt: Item | None = None
''')
b = module('second', '''
    from pydantic import BaseModel
    class Item(BaseModel):
        s: str
''')
class Both(a.Item):
    x: a.Item
    y: b.Item
print(Both.model_json_schema(), a.Item.__module__)
