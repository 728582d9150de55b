# Counting calls with mocks.
from unittest.mock import MagicMock, Mock, patch, ANY, call
from pydantic import BaseModel, field_validator, ValidationError
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
seen = MagicMock()
class M(BaseModel, validate_assignment=True):
    a: int
    @field_validator('a')
    @classmethod
    def v(cls, v, info):
        seen(v, data=dict(info.data), name=info.field_name, config=info.config)
        return v
    def go(self): return 1
m = M(a=1); m.a = '2'
print(seen.call_args_list, seen.mock_calls == [call(1, data=ANY, name='a', config=ANY), ANY])
with patch.object(M, 'go', return_value=5):
    print(m.go())
class H(BaseModel):
    m: M
show(lambda: type(H(m=Mock(spec=M)).m).__name__)
