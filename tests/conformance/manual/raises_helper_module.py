# A test helper module built in the script, used with match patterns.
import re, sys, types, contextlib, warnings
from pydantic import BaseModel, ValidationError
helper = types.ModuleType('helper')
@contextlib.contextmanager
def raises(kind, match=None):
    info = types.SimpleNamespace()
    try:
        yield info
    except kind as e:
        info.value, info.type, info.tb = e, *sys.exc_info()[::2]
        assert re.search(match, '\n'.join([str(e), *getattr(e, '__notes__', [])]))
helper.raises = raises
sys.modules['helper'] = helper
import helper as h
class M(BaseModel):
    a: int
with h.raises(ValidationError, match=r'a\s+Field required \[type=missing') as i:
    M()
print(i.type, i.value.args, i.tb.tb_frame.f_code.co_name)
