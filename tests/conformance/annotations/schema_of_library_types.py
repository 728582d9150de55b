# The core and JSON schemas of paths, addresses, patterns and time zones.
import os
import re
from collections import defaultdict
from ipaddress import IPv4Address, IPv4Interface, IPv6Network
from pathlib import Path, PurePosixPath
from zoneinfo import ZoneInfo

from pydantic import TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


for tp in [
    Path,
    PurePosixPath,
    os.PathLike,
    os.PathLike[bytes],
    IPv4Address,
    IPv6Network,
    IPv4Interface,
    re.Pattern,
    re.Pattern[bytes],
    ZoneInfo,
    defaultdict[str, list[int]],
]:
    adapter = TypeAdapter(tp)
    print(shape(adapter.core_schema))
    print(adapter.json_schema(), adapter.json_schema(mode="serialization"))
attempt(TypeAdapter, os.PathLike[int])
attempt(TypeAdapter, re.Pattern[int])
