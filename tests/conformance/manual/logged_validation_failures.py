# Logging from validators.
import io, logging, sys, contextlib
from pydantic import BaseModel, ValidationError, model_validator
logging.basicConfig(stream=sys.stdout, format='%(levelname)s %(name)s %(message)s', level=logging.INFO)
class M(BaseModel):
    a: int
    @model_validator(mode='wrap')
    @classmethod
    def log(cls, data, handler):
        try:
            return handler(data)
        except ValidationError:
            logging.error('Model %s failed with %r', cls, data)
            raise
with contextlib.suppress(ValidationError):
    M(a='x')
