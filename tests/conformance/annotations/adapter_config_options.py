# Config options given to an adapter.
import contextlib
import re
import warnings
from datetime import timedelta
from typing import Annotated, Any

from pydantic import Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


for tp, config, value in [
    (str, {"str_strip_whitespace": True, "str_max_length": 2}, " abc "),
    (list[str], {"coerce_numbers_to_str": True}, [1, 2.5]),
    (float, {"allow_inf_nan": False}, "inf"),
    (bytes, {"val_json_bytes": "hex", "ser_json_bytes": "base64"}, b"\xff"),
    (timedelta, {"ser_json_temporal": "milliseconds"}, 1),
    (float, {"ser_json_inf_nan": "strings"}, "nan"),
    (Annotated[str, Field(pattern="(?<=a)b")], {"regex_engine": "python-re"}, "ab"),
    (Any, {"ser_json_timedelta": "float"}, timedelta(1)),
    (int, {"title": "Mine", "json_schema_mode_override": "serialization"}, "x"),
]:
    adapter = TypeAdapter(tp, config=config)
    attempt(lambda: adapter.dump_json(adapter.validate_python(value)))
    print(adapter.json_schema())
with shown_warnings():
    attempt(TypeAdapter, int, config={"allow_mutation": False, "anystr_lower": True})
attempt(TypeAdapter, int, config=3)
