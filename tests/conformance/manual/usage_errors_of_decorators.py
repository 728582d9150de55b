# Usage errors of validators and serializers.
import re
from pydantic import *
CASES = '''
@field_validator('b')|def v(cls, v): pass
@field_validator|def v(cls, v): pass
@field_validator(['a'])|def v(cls, v): pass
@field_validator('a')|def v(self, v): pass
@field_validator('a')|def v(cls): pass
@field_validator('a', mode='after', json_schema_input_type=int)|def v(cls, v): pass
@model_serializer|def s(slf, x, y, z): pass
@model_serializer|@classmethod|def s(cls): pass
@field_serializer('a')|def s(): pass
@field_serializer('a')|def s(self, v): pass|@field_serializer('a')|def t(self, v): pass
@computed_field|def c(self): pass
@root_validator()|def r(cls, v): pass
@validator('a')|def v(cls, v, field): pass
@validator('a')|def v(cls, v, foo): pass
'''
for case in CASES.strip().splitlines():
    try:
        exec('class M(BaseModel):\n  a: int\n  ' + case.replace('|', '\n  '))
    except Exception as e:
        print(type(e).__name__, getattr(e, 'code', None), re.sub(r'0x[0-9a-f]+|:[0-9]{6,}', '', str(e)))
