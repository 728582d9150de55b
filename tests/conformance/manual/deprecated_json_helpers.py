# The deprecated JSON encoders and json_encoders.
import json, warnings, uuid, decimal, datetime as dt, dataclasses
from pydantic import BaseModel, SecretStr
from pydantic.deprecated.json import pydantic_encoder, timedelta_isoformat, custom_pydantic_encoder
warnings.simplefilter('ignore')
class M(BaseModel):
    model_config = {'json_encoders': {dt.date: lambda d: d.year}}
    d: dt.date
print(json.dumps([M(d='2020-01-01'), uuid.UUID(int=1), decimal.Decimal('1.5'), SecretStr('x'), {1}, b'a'], default=pydantic_encoder), M(d='2020-01-01').model_dump_json())
print(timedelta_isoformat(dt.timedelta(-1, 5)), custom_pydantic_encoder({int: str}, 1))
