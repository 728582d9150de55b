# Addresses and networks from tuples, integers and each other.
import re
from ipaddress import IPv4Address, IPv4Interface, IPv4Network, IPv6Address, IPv6Network
from typing import Annotated

from annotated_types import Ge
from pydantic import TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for tp, values in [
    (IPv4Network, [("10.0.0.0", 8), 1, IPv4Address("1.1.1.1"), "::/0"]),
    (IPv4Interface, ["1.2.3.4/8", ("1.2.3.4", 33)]),
    (IPv4Address, [IPv4Interface("1.2.3.4/8"), -1, 1.0, True]),
    (IPv6Network, ["2001:db8::/32", b"\x00" * 16]),
    (IPv4Address | IPv6Address, ["::", "x"]),
    (Annotated[IPv4Address, Ge(IPv4Address("10.0.0.0"))], ["9.0.0.0"]),
]:
    for value in values:
        attempt(TypeAdapter(tp).validate_python, value)
print(TypeAdapter(dict[IPv4Address, IPv6Network]).dump_json({IPv4Address(1): IPv6Network("::/0")}))
