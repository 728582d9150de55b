# The ser_json_* options, and how far each reaches into nested models.
import warnings
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, timezone
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, PlainSerializer, TypeAdapter
from pydantic_core import to_json, to_jsonable_python


def attempt(dump):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            print("  ", repr(dump()))
        except Exception as e:
            print("  ", type(e).__name__, e)
    for warning in caught:
        print("  ", warning.category.__name__, warning.message)


def show(serializer, value, **options):
    attempt(lambda: serializer.to_python(value, **options))
    attempt(lambda: serializer.to_python(value, mode="json", **options))
    attempt(lambda: serializer.to_json(value, **options))


east = timezone(timedelta(hours=1))
moments = [
    datetime(2020, 1, 1, 1, 1, 1, 1500), datetime(1960, 1, 1, 1, 1, 1, 1500, tzinfo=east), date(2020, 1, 1),
    time(1, 2, 3, 400, tzinfo=east), timedelta(days=-1, microseconds=1500), timedelta(1),
]
for config in (
    ConfigDict(ser_json_temporal="seconds"),
    ConfigDict(ser_json_temporal="milliseconds"),
    ConfigDict(ser_json_timedelta="float"),
    ConfigDict(ser_json_timedelta="float", ser_json_temporal="iso8601"),
):
    print(config)
    for moment in moments:
        for kind in type(moment), Any:
            print(TypeAdapter(dict[kind, kind], config=config).dump_json({moment: moment}))

odd = [float("inf"), float("-inf"), float("nan")]
for mode in "null", "constants", "strings":
    for kind in float, Any:
        adapter = TypeAdapter(tuple[list[kind], dict[kind, int]], config=ConfigDict(ser_json_inf_nan=mode))
        show(adapter.serializer, (odd, dict.fromkeys(odd, 0)))

for mode in "base64", "hex":
    show(TypeAdapter(dict[bytes, Any], config=ConfigDict(ser_json_bytes=mode)).serializer, {b"\xff\xfe": bytearray(b"\xfb")})
for option in "timedelta_mode", "temporal_mode", "bytes_mode", "inf_nan_mode":
    attempt(lambda: to_json(1, **{option: "other"}))
print(to_json(odd), to_jsonable_python(odd, inf_nan_mode="null"), to_json(timedelta(1), timedelta_mode="float"))


@dataclass
class Sample:
    raw: bytes
    loose: Any


class Plain(BaseModel):
    raw: bytes = b"a"
    loose: Any = b"a"


class Hexed(BaseModel, ser_json_bytes="hex", serialize_by_alias=True):
    raw: bytes = Field(b"a", serialization_alias="RAW")
    sample: Sample = Sample(b"a", b"a")
    declared: Plain = Plain()
    inferred: Any = Plain()
    returned: Annotated[int, PlainSerializer(lambda _: b"a")] = 1


print(Hexed().model_dump_json(), Hexed().model_dump_json(by_alias=False))
print(TypeAdapter(list[Hexed]).dump_json([Hexed()]))
print(TypeAdapter(list[Hexed]).dump_json([Hexed()], serialize_as_any=True))
