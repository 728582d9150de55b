# Time zones by name.
from datetime import datetime, timezone
from zoneinfo import ZoneInfo
from pydantic import TypeAdapter, BaseModel
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
a = TypeAdapter(ZoneInfo)
for v in 'UTC', 'Mars/Base', '', 1, timezone.utc, '../x':
    show(lambda: a.validate_python(v))
print(a.json_schema(), TypeAdapter(datetime).dump_json(datetime(2021, 11, 7, 1, 30, fold=1, tzinfo=ZoneInfo('America/New_York'))))
