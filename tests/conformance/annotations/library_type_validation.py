# Paths, addresses, patterns and time zones in lax, strict and JSON modes.
import contextlib
import os
import re
import warnings
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Interface
from pathlib import Path
from zoneinfo import ZoneInfo

from pydantic import TypeAdapter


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


cases = [
    (Path, ["/a/b", Path("c"), 3, b"x"]),
    (os.PathLike[bytes], [b"a/b", b"\xff", "s"]),
    (IPv4Address, ["10.0.0.1", 258, b"\x01\x02\x03\x04", "10.0.0", None]),
    (IPv6Address, ["::1", 1, "x"]),
    (IPv4Network, ["10.0.0.0/8", "10.0.0.1/8"]),
    (IPv6Interface, ["::1/64", "::g"]),
    (re.Pattern, ["a+", b"b", "(", 1]),
    (re.Pattern[str], [b"a", re.compile(b"a"), re.compile("z")]),
    (re.Pattern[bytes], ["a", b"a"]),
    (ZoneInfo, ["Europe/Oslo", "Mars/Base", 4]),
]
for tp, inputs in cases:
    adapter = TypeAdapter(tp)
    for item in inputs:
        attempt(adapter.validate_python, item)
    attempt(adapter.validate_python, inputs[0], strict=True)
    attempt(lambda: adapter.dump_json(adapter.validate_python(inputs[0])))
attempt(TypeAdapter(IPv4Address).validate_json, '"1.2.3"', strict=True)
with shown_warnings():
    attempt(TypeAdapter(Path).dump_python, 3)
    attempt(TypeAdapter(IPv4Address).dump_json, 3)
