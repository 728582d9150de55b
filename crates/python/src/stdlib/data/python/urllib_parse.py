"""Splitting, joining and quoting URLs given as `str`."""

from __future__ import annotations

import re
from collections import namedtuple
from collections.abc import Callable, Iterable
from typing import Any

from _interpreter import unsupported

# RFC 3986, appendix B, with the syntax of a scheme checked.
_URL = r"(?s)(?:([a-zA-Z][a-zA-Z0-9+.-]*):)?(?://([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?"
_HIERARCHICAL = ("", "file", "ftp", "http", "https", "sftp", "svn", "svn+ssh", "ws", "wss")


class _Location:
    __slots__ = ()

    def _host_and_port(self) -> tuple[str, str]:
        text = self.netloc.rpartition("@")[2]
        if text.startswith("["):
            host, _, rest = text[1:].partition("]")
            return host, rest.partition(":")[2]
        return text.partition(":")[::2]

    @property
    def username(self) -> str | None:
        return self.netloc.rpartition("@")[0].partition(":")[0] if "@" in self.netloc else None

    @property
    def password(self) -> str | None:
        _, colon, password = self.netloc.rpartition("@")[0].partition(":")
        return password if colon else None

    @property
    def hostname(self) -> str | None:
        return self._host_and_port()[0].lower() or None

    @property
    def port(self) -> int | None:
        port = self._host_and_port()[1]
        if not port:
            return None
        if not (port.isascii() and port.isdigit()):
            raise ValueError(f"Port could not be cast to integer value as {port!r}")
        if int(port) > 65535:
            raise ValueError("Port out of range 0-65535")
        return int(port)


class SplitResult(namedtuple("SplitResult", "scheme netloc path query fragment"), _Location):
    def geturl(self) -> str:
        return urlunsplit(self)


class ParseResult(namedtuple("ParseResult", "scheme netloc path params query fragment"), _Location):
    def geturl(self) -> str:
        return urlunparse(self)


DefragResult = namedtuple("DefragResult", "url fragment")


def urlsplit(url: str, scheme: str = "", allow_fragments: bool = True) -> SplitResult:
    if isinstance(url, (bytes, bytearray)):
        raise unsupported("parsing a URL given as bytes")
    if not isinstance(url, str):
        raise AttributeError(f"{type(url).__name__!r} object has no attribute 'decode'")
    clean = re.sub(r"^[\x00- ]+|[\t\r\n]", "", url)
    pattern = _URL if allow_fragments else _URL.replace("#]", "]").replace("[^]", ".")
    found, netloc, path, query, fragment = re.fullmatch(pattern, clean).groups("")
    if ("[" in netloc) != ("]" in netloc):
        raise ValueError("Invalid IPv6 URL")
    return SplitResult(found.lower() or scheme, netloc, path, query, fragment)


def urlparse(url: str, scheme: str = "", allow_fragments: bool = True) -> ParseResult:
    scheme, netloc, path, query, fragment = urlsplit(url, scheme, allow_fragments)
    folder, slash, name = path.rpartition("/")
    takes_params = scheme in ("", "ftp", "http", "https", "sftp", "sip", "sips", "tel")
    name, _, params = name.partition(";") if takes_params else (name, "", "")
    return ParseResult(scheme, netloc, folder + slash + name, params, query, fragment)


def urlunsplit(components: Iterable[str]) -> str:
    scheme, netloc, path, query, fragment = components
    rooted = path[:1] in ("", "/")
    if netloc or path.startswith("//") or (scheme and scheme in _HIERARCHICAL and rooted):
        path = f"//{netloc or ''}{'' if rooted else '/'}{path}"
    head = f"{scheme}:" if scheme else ""
    return head + path + (f"?{query}" if query else "") + (f"#{fragment}" if fragment else "")


def urlunparse(components: Iterable[str]) -> str:
    scheme, netloc, path, params, query, fragment = components
    return urlunsplit((scheme, netloc, f"{path};{params}" if params else path, query, fragment))


def urldefrag(url: str) -> DefragResult:
    return DefragResult(*url.partition("#")[::2])


def _without_dots(path: str) -> str:
    names = path.split("/")
    kept = []
    for name in names:
        if name == "..":
            del kept[-1:]
        elif name != ".":
            kept.append(name)
    return "/".join(kept + [""] * (names[-1] in (".", ".."))) or "/"


def urljoin(base: str, url: str, allow_fragments: bool = True) -> str:
    if not base or not url:
        return base or url
    old = urlsplit(base, "", allow_fragments)
    new = urlsplit(url, old.scheme, allow_fragments)
    if new.scheme != old.scheme or new.scheme not in _HIERARCHICAL:
        return url
    if new.netloc:
        return new.geturl()
    if not new.path:
        return old._replace(query=new.query or old.query, fragment=new.fragment).geturl()
    folder = old.path[: old.path.rfind("/") + 1]
    path = new.path if new.path.startswith("/") else re.sub("/+", "/", folder + new.path)
    return new._replace(netloc=old.netloc, path=_without_dots(path)).geturl()


def quote_from_bytes(bs: bytes, safe: str | bytes = "/") -> str:
    if not isinstance(bs, (bytes, bytearray)):
        raise TypeError("quote_from_bytes() expected bytes")
    kept = b"_.-~" + (safe.encode("ascii", "ignore") if isinstance(safe, str) else safe)
    return "".join(
        chr(byte) if byte in kept or (byte < 128 and chr(byte).isalnum()) else f"%{byte:02X}"
        for byte in bs
    )


def quote(
    string: str | bytes,
    safe: str | bytes = "/",
    encoding: str | None = None,
    errors: str | None = None,
) -> str:
    if isinstance(string, str):
        string = string.encode(encoding or "utf-8", errors or "strict")
    return quote_from_bytes(string, safe)


def quote_plus(
    string: str | bytes,
    safe: str | bytes = "",
    encoding: str | None = None,
    errors: str | None = None,
) -> str:
    return quote(string, safe, encoding, errors).replace("%20", "+")


def unquote_to_bytes(string: str | bytes) -> bytes:
    data = string.encode() if isinstance(string, str) else bytes(string)
    return re.sub(b"%([0-9a-fA-F]{2})", lambda escape: bytes([int(escape[1].decode(), 16)]), data)


def unquote(
    string: str | bytes, encoding: str | None = "utf-8", errors: str | None = "replace"
) -> str:
    def decoded(data: str | bytes) -> str:
        return unquote_to_bytes(data).decode(encoding or "utf-8", errors or "replace")

    if isinstance(string, bytes):
        return decoded(string)
    return re.sub("(?:%[0-9a-fA-F]{2})+", lambda escapes: decoded(escapes[0]), string)


def unquote_plus(
    string: str | bytes, encoding: str | None = "utf-8", errors: str | None = "replace"
) -> str:
    return unquote(string.replace("+", " "), encoding, errors)


def urlencode(
    query: Any,
    doseq: bool = False,
    safe: str | bytes = "",
    encoding: str | None = None,
    errors: str | None = None,
    quote_via: Callable = quote_plus,
) -> str:
    def quoted(value: Any) -> str:
        return quote_via(value if isinstance(value, bytes) else str(value), safe, encoding, errors)

    pairs = []
    for key, value in query.items() if hasattr(query, "items") else query:
        spread = doseq and hasattr(value, "__len__") and not isinstance(value, (str, bytes))
        pairs += [f"{quoted(key)}={quoted(item)}" for item in (value if spread else [value])]
    return "&".join(pairs)


def parse_qsl(
    qs: str,
    keep_blank_values: bool = False,
    strict_parsing: bool = False,
    encoding: str | None = "utf-8",
    errors: str | None = "replace",
    max_num_fields: int | None = None,
    separator: str = "&",
) -> list[tuple[str, str]]:
    fields = qs.split(separator) if qs else []
    if max_num_fields is not None and len(fields) > max_num_fields:
        raise ValueError("Max number of fields exceeded")
    pairs = []
    for field in fields:
        name, equals, value = field.partition("=")
        if strict_parsing and not equals:
            raise ValueError(f"bad query field: {field!r}")
        if value or (field and keep_blank_values):
            pairs.append(tuple(unquote_plus(text, encoding, errors) for text in (name, value)))
    return pairs


def parse_qs(qs: str, *options: Any, **named_options: Any) -> dict[str, list[str]]:
    grouped = {}
    for name, value in parse_qsl(qs, *options, **named_options):
        grouped.setdefault(name, []).append(value)
    return grouped
