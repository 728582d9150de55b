"""IPv4 and IPv6 addresses, networks and interfaces.

Each family supplies how to read and write an address; everything else is integer arithmetic.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Self

IPV4LENGTH = 32
IPV6LENGTH = 128


class AddressValueError(ValueError):
    pass


class NetmaskValueError(ValueError):
    pass


def _is_digits(text: str) -> bool:
    return text.isascii() and text.isdigit()


def _read_octet(octet: str) -> int:
    if not octet:
        raise ValueError("Empty octet not permitted")
    if not _is_digits(octet):
        raise ValueError(f"Only decimal digits permitted in {octet!r}")
    if len(octet) > 3:
        raise ValueError(f"At most 3 characters permitted in {octet!r}")
    if octet != str(int(octet)):
        raise ValueError(f"Leading zeros are not permitted in {octet!r}")
    if int(octet) > 255:
        raise ValueError(f"Octet {octet} (> 255) not permitted")
    return int(octet)


def _read_hextet(hextet: str) -> int:
    if hextet.strip("0123456789abcdefABCDEF"):
        raise ValueError(f"Only hex digits permitted in {hextet!r}")
    if len(hextet) > 4:
        raise ValueError(f"At most 4 characters permitted in {hextet!r}")
    return int(hextet, 16)


def _without_gap(hextets: list[str]) -> list[str]:
    """The eight groups of an IPv6 address, with `::` filled in."""
    gaps = [index for index in range(1, len(hextets) - 1) if not hextets[index]]
    if len(gaps) > 1:
        raise ValueError("At most one '::' permitted")
    if not gaps and len(hextets) != 8:
        raise ValueError("Exactly 8 parts expected without '::'")
    if not hextets[0] and gaps != [1]:
        raise ValueError("Leading ':' only permitted as part of '::'")
    if not hextets[-1] and gaps != [len(hextets) - 2]:
        raise ValueError("Trailing ':' only permitted as part of '::'")
    if not gaps:
        return hextets
    before = [hextet for hextet in hextets[: gaps[0]] if hextet]
    after = [hextet for hextet in hextets[gaps[0] :] if hextet]
    if len(before + after) > 7:
        raise ValueError("Expected at most 7 other parts with '::'")
    return before + ["0"] * (8 - len(before + after)) + after


class _V4:
    __slots__ = ()
    version = 4
    max_prefixlen = 32

    @staticmethod
    def _read(text: str) -> int:
        octets = text.split(".")
        if len(octets) != 4:
            raise ValueError("Expected 4 octets")
        return int.from_bytes(bytes([_read_octet(octet) for octet in octets]))

    @staticmethod
    def _write(number: int, exploded: bool = False) -> str:
        return ".".join(str(octet) for octet in number.to_bytes(4))


class _V6:
    __slots__ = ()
    version = 6
    max_prefixlen = 128

    @staticmethod
    def _read(text: str) -> int:
        hextets = text.split(":")
        if len(hextets) < 3:
            raise ValueError("At least 3 parts expected")
        if "." in hextets[-1]:
            hextets[-1:] = IPv4Address(hextets[-1]).packed.hex(":", 2).split(":")
        if len(hextets) > 9:
            raise ValueError("At most 8 colons permitted")
        number = 0
        for hextet in _without_gap(hextets):
            number = number << 16 | _read_hextet(hextet)
        return number

    @staticmethod
    def _write(number: int, exploded: bool = False) -> str:
        full = number.to_bytes(16).hex(":", 2)
        if exploded:
            return full
        text = ":" + "".join((hextet.lstrip("0") or "0") + ":" for hextet in full.split(":"))
        for length in range(8, 1, -1):
            before, gap, after = text.partition(":" + "0:" * length)
            if gap:
                return f"{before[1:]}::{after[:-1]}"
        return text[1:-1]


# The blocks that IANA sets aside, by IP version.
_BLOCKS = {
    "loopback": {4: "127.0.0.0/8", 6: "::1/128"},
    "link_local": {4: "169.254.0.0/16", 6: "fe80::/10"},
    "multicast": {4: "224.0.0.0/4", 6: "ff00::/8"},
    "site_local": {4: "", 6: "fec0::/10"},
    "unspecified": {4: "0.0.0.0/32", 6: "::/128"},
    "shared": {4: "100.64.0.0/10", 6: ""},
    "reserved": {
        4: "240.0.0.0/4",
        6: "::/3 4000::/2 8000::/2 c000::/3 e000::/4 f000::/5 f800::/6 fe00::/9",
    },
    "private": {
        4: """0.0.0.0/8 10.0.0.0/8 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24
            192.0.2.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 240.0.0.0/4""",
        6: """::/127 ::ffff:0:0/96 64:ff9b:1::/48 100::/64 2001::/23 2001:db8::/32 2002::/16
            fc00::/7 fe80::/10""",
    },
    "not_private": {
        4: "192.0.0.9/32 192.0.0.10/32",
        6: "2001:1::1/128 2001:1::2/128 2001:3::/32 2001:4:112::/48 2001:20::/28 2001:30::/28",
    },
}


def _lies_in(kind: str) -> property:
    return property(lambda self: self._is_within(kind))


class _IPAddressBase:
    """A span of addresses, from `_first` to `_last`, that is ordered by `_key()`."""

    __slots__ = ()

    is_loopback = _lies_in("loopback")
    is_link_local = _lies_in("link_local")
    is_multicast = _lies_in("multicast")
    is_site_local = _lies_in("site_local")
    is_unspecified = _lies_in("unspecified")
    is_reserved = _lies_in("reserved")

    def _is_within(self, kind: str) -> bool:
        for block in _BLOCKS[kind][self.version].split():
            start, length = block.split("/")
            shift = self.max_prefixlen - int(length)
            if self._first >> shift == self._last >> shift == self._read(start) >> shift:
                return True
        return False

    @property
    def is_private(self) -> bool:
        return self._is_within("private") and not self._is_within("not_private")

    @property
    def is_global(self) -> bool:
        return not self.is_private and not self._is_within("shared")

    @property
    def compressed(self) -> str:
        return str(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def __reduce__(self) -> tuple:
        return type(self), (str(self),)

    def __hash__(self) -> int:
        return hash(self._key())

    def _is_like(self, other: Any) -> bool:
        return isinstance(other, _IPAddressBase) and (
            isinstance(self, _BaseNetwork) == isinstance(other, _BaseNetwork)
        )

    def __eq__(self, other: Any) -> bool:
        if not self._is_like(other):
            return NotImplemented
        return self.version == other.version and self._key() == other._key()

    def __lt__(self, other: Any) -> bool:
        if not self._is_like(other):
            return NotImplemented
        if self.version != other.version:
            raise TypeError(f"{self} and {other} are not of the same version")
        return self._key() < other._key()

    def __le__(self, other: Any) -> bool:
        return self < other or self == other if self._is_like(other) else NotImplemented

    def __gt__(self, other: Any) -> bool:
        return not self <= other if self._is_like(other) else NotImplemented

    def __ge__(self, other: Any) -> bool:
        return not self < other if self._is_like(other) else NotImplemented


class _BaseAddress(_IPAddressBase):
    __slots__ = ("_first", "_last", "_scope")

    def __init__(self, address: Any) -> None:
        self._scope = ""
        bits = self.max_prefixlen
        if isinstance(address, int):
            if not 0 <= address < 1 << bits:
                limit = "< 0" if address < 0 else f">= 2**{bits}"
                raise self._not_permitted(f"{address:d} ({limit})")
            number = int(address)
        elif isinstance(address, bytes):
            if len(address) != bits // 8:
                raise self._not_permitted(f"{address!r} (len {len(address)} != {bits // 8})")
            number = int.from_bytes(address)
        else:
            number = self._from_text(str(address))
        self._first = self._last = number

    def _not_permitted(self, what: str) -> AddressValueError:
        return AddressValueError(f"{what} is not permitted as an IPv{self.version} address")

    def _from_text(self, text: str) -> int:
        if "/" in text:
            raise AddressValueError(f"Unexpected '/' in {text!r}")
        if self.version == 6 and "%" in text:
            if text.count("%") > 1 or text.endswith("%"):
                raise AddressValueError(f'Invalid IPv6 address: "{text!r}"')
            text, self._scope = text.split("%")
        if not text:
            raise AddressValueError("Address cannot be empty")
        try:
            return self._read(text)
        except ValueError as error:
            raise AddressValueError(f"{error} in {text!r}") from None

    def _key(self) -> tuple:
        return self._first, -1, self._scope

    def __int__(self) -> int:
        return self._first

    def __str__(self) -> str:
        mapped = getattr(self, "ipv4_mapped", None)
        text = self._write(self._first) if mapped is None else f"::ffff:{mapped}"
        return f"{text}%{self._scope}" if self._scope else text

    def __format__(self, spec: str) -> str:
        if spec[-1:] in ("", "s"):
            return format(str(self), spec)
        base = spec[-1].replace("n", "b" if self.version == 4 else "x")
        if base not in "bxX" or spec[:-1] not in ("", "#", "_", "#_"):
            raise TypeError(f"unsupported format string passed to {type(self).__name__}.__format__")
        width = self.max_prefixlen // (1 if base == "b" else 4)
        width += (width // 4 - 1) * ("_" in spec) + 2 * ("#" in spec)
        return format(self._first, f"{'#' * ('#' in spec)}0{width}{'_' * ('_' in spec)}{base}")

    def __add__(self, other: Any) -> Self:
        return type(self)(self._first + other) if isinstance(other, int) else NotImplemented

    def __sub__(self, other: Any) -> Self:
        return type(self)(self._first - other) if isinstance(other, int) else NotImplemented

    @property
    def packed(self) -> bytes:
        return self._first.to_bytes(self.max_prefixlen // 8)

    @property
    def exploded(self) -> str:
        return self._write(self._first, exploded=True)

    @property
    def reverse_pointer(self) -> str:
        if self.version == 4:
            return ".".join(str(octet) for octet in self.packed[::-1]) + ".in-addr.arpa"
        return ".".join(self.packed.hex()[::-1]) + ".ip6.arpa"


class IPv4Address(_V4, _BaseAddress):
    __slots__ = ()

    @property
    def ipv6_mapped(self) -> IPv6Address:
        return IPv6Address(0xFFFF << 32 | self._first)


class IPv6Address(_V6, _BaseAddress):
    __slots__ = ()

    def _is_within(self, kind: str) -> bool:
        mapped = self.ipv4_mapped
        return super()._is_within(kind) if mapped is None else mapped._is_within(kind)

    @property
    def scope_id(self) -> str | None:
        return self._scope or None

    @property
    def ipv4_mapped(self) -> IPv4Address | None:
        return IPv4Address(self.packed[12:]) if self._first >> 32 == 0xFFFF else None

    @property
    def sixtofour(self) -> IPv4Address | None:
        return IPv4Address(self.packed[2:6]) if self._first >> 112 == 0x2002 else None


def _split_prefix(address: Any, default: int) -> tuple:
    if isinstance(address, (int, bytes)):
        return address, default
    parts = address if isinstance(address, tuple) else str(address).split("/")
    if len(parts) > 2 and isinstance(parts, list):
        raise AddressValueError(f"Only one '/' permitted in {address!r}")
    return (*parts, default) if len(parts) == 1 else parts


class _BaseNetwork(_IPAddressBase):
    def __init__(self, address: Any, strict: bool = True) -> None:
        start, prefix = _split_prefix(address, self.max_prefixlen)
        start = self._address(start)
        self.prefixlen = self._read_prefix(prefix)
        self.num_addresses = 1 << self.max_prefixlen - self.prefixlen
        self._first = int(start) & -self.num_addresses
        self._last = self._first + self.num_addresses - 1
        if strict and self._first != int(start):
            raise ValueError(f"{start}/{self.prefixlen} has host bits set")
        self.network_address = start if self._first == int(start) else self._address(self._first)
        self.broadcast_address = self._address(self._last)
        self.hostmask = self._address(self.num_addresses - 1)
        self.netmask = self._address((1 << self.max_prefixlen) - self.num_addresses)

    def _read_prefix(self, prefix: int | str) -> int:
        bits = self.max_prefixlen
        if isinstance(prefix, int) or _is_digits(prefix):
            if 0 <= int(prefix) <= bits:
                return int(prefix)
        elif self.version == 4:
            for length in range(bits + 1):
                if prefix == self._write((1 << bits) - (1 << bits - length)):
                    return length
            for length in range(bits + 1):
                if prefix == self._write((1 << bits - length) - 1):
                    return length
        raise NetmaskValueError(f"{prefix!r} is not a valid netmask")

    def _key(self) -> tuple:
        return self._first, self.prefixlen

    def __str__(self) -> str:
        return f"{self.network_address}/{self.prefixlen}"

    def __iter__(self) -> Iterator[_BaseAddress]:
        return self._addresses(self._first, self._last)

    def _addresses(self, first: int, last: int) -> Iterator[_BaseAddress]:
        while first <= last:
            yield self._address(first)
            first += 1

    def __getitem__(self, n: int) -> _BaseAddress:
        if not -self.num_addresses <= n < self.num_addresses:
            raise IndexError("address out of range")
        return self._address(self._first + n % self.num_addresses)

    def __contains__(self, other: Any) -> bool:
        if self.version != other.version or isinstance(other, _BaseNetwork):
            return False
        return self._first <= int(other) <= self._last

    @property
    def exploded(self) -> str:
        return f"{self.network_address.exploded}/{self.prefixlen}"

    @property
    def with_prefixlen(self) -> str:
        return str(self)

    @property
    def with_netmask(self) -> str:
        return f"{self.network_address}/{self.netmask}"

    @property
    def with_hostmask(self) -> str:
        return f"{self.network_address}/{self.hostmask}"

    def hosts(self) -> Iterator[_BaseAddress]:
        if self.num_addresses <= 2:
            return iter(self)
        return self._addresses(self._first + 1, self._last - (self.version == 4))

    def overlaps(self, other: Any) -> bool:
        return self.network_address in other or other.network_address in self

    def address_exclude(self, other: object) -> Iterator[Self]:
        if not other.subnet_of(self):
            raise ValueError(f"{other} not contained in {self}")
        rest = self
        while rest != other:
            low, high = rest.subnets()
            rest, clear = (low, high) if other.subnet_of(low) else (high, low)
            yield clear

    def subnet_of(self, other: Any) -> bool:
        return not self < other and self.network_address in other

    def supernet_of(self, other: Any) -> bool:
        return other.subnet_of(self)

    def subnets(self, prefixlen_diff: int = 1, new_prefix: int | None = None) -> Iterator[Self]:
        if self.num_addresses == 1:
            yield self
            return
        length = self.prefixlen + prefixlen_diff if new_prefix is None else new_prefix
        if length < self.prefixlen:
            raise ValueError(
                "prefix length diff must be > 0"
                if new_prefix is None
                else "new prefix must be longer"
            )
        if length > self.max_prefixlen:
            raise ValueError(f"prefix length diff {length} is invalid for netblock {self}")
        start = self._first
        while start <= self._last:
            yield type(self)((start, length))
            start += 1 << self.max_prefixlen - length

    def supernet(self, prefixlen_diff: int = 1, new_prefix: int | None = None) -> Self:
        if self.prefixlen == 0:
            return self
        length = self.prefixlen - prefixlen_diff if new_prefix is None else new_prefix
        if length > self.prefixlen:
            raise ValueError("new prefix must be shorter")
        if length < 0:
            raise ValueError(
                f"current prefixlen is {self.prefixlen}, "
                f"cannot have a prefixlen_diff of {self.prefixlen - length}"
            )
        return type(self)((self._first, length), strict=False)


class IPv4Network(_V4, _BaseNetwork):
    _address = IPv4Address


class IPv6Network(_V6, _BaseNetwork):
    _address = IPv6Address


class _Interface:
    def __init__(self, address: Any) -> None:
        host, prefix = _split_prefix(address, self.max_prefixlen)
        super().__init__(host)
        self.network = self._network((host, prefix), strict=False)
        self.ip = self._network._address(self._first)
        self.netmask = self.network.netmask
        self.hostmask = self.network.hostmask

    def _key(self) -> tuple:
        return self.network._first, self.network.prefixlen, self._first

    def __str__(self) -> str:
        return f"{super().__str__()}/{self.network.prefixlen}"

    @property
    def exploded(self) -> str:
        return f"{self.ip.exploded}/{self.network.prefixlen}"

    @property
    def with_prefixlen(self) -> str:
        return f"{self.ip}/{self.network.prefixlen}"

    @property
    def with_netmask(self) -> str:
        return f"{self.ip}/{self.netmask}"

    @property
    def with_hostmask(self) -> str:
        return f"{self.ip}/{self.hostmask}"


class IPv4Interface(_Interface, IPv4Address):
    _network = IPv4Network


class IPv6Interface(_Interface, IPv6Address):
    _network = IPv6Network


def _either(what: str, classes: tuple[type, type], address: Any, *options: bool) -> _IPAddressBase:
    for cls in classes:
        try:
            return cls(address, *options)
        except (AddressValueError, NetmaskValueError):
            pass
    raise ValueError(f"{address!r} does not appear to be an IPv4 or IPv6 {what}")


def ip_address(address: Any) -> _BaseAddress:
    return _either("address", (IPv4Address, IPv6Address), address)


def ip_network(address: Any, strict: bool = True) -> _BaseNetwork:
    return _either("network", (IPv4Network, IPv6Network), address, strict)


def ip_interface(address: Any) -> _BaseAddress:
    return _either("interface", (IPv4Interface, IPv6Interface), address)
