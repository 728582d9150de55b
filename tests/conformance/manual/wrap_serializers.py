# Wrap serializers with context, and unexpected values.
import warnings
from datetime import datetime, timedelta, timezone
from typing import Annotated
from pydantic import *
def utc(v, handler, info):
    return {'at': handler(v.astimezone(timezone.utc)), 'mode': info.mode, 'ctx': info.context}
class M(BaseModel):
    model_config = ConfigDict(ser_json_timedelta='float')
    t: Annotated[datetime, WrapSerializer(utc)]
    d: timedelta
    n: int = 0
    @model_serializer(mode='wrap')
    def all(self, handler: SerializerFunctionWrapHandler, info: SerializationInfo) -> dict[str, object]:
        out = handler(self)
        return out | {'keys': list(out)}
m = M(t='2020-01-01T01:00+01:00', d='P1DT2S')
print(m.model_dump(context=1), m.model_dump_json())
m.n = 'x'
with warnings.catch_warnings(record=True) as w:
    m.model_dump()
print(w[0].message)
