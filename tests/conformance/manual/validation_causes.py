# validation_error_cause and tracebacks.
import traceback
from pydantic import BaseModel, ValidationError, field_validator
class M(BaseModel, validation_error_cause=True):
    a: int
    @field_validator('a')
    def v(cls, v): raise ValueError('x')
try:
    M(a=1)
except ValidationError as e:
    print(repr(e.__cause__), e.__cause__.exceptions[0].__notes__, traceback.format_exception_only(e)[0][:60])
    print(traceback.extract_tb(e.__cause__.exceptions[0].__traceback__)[-1].name)
