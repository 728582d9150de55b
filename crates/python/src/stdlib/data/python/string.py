"""Character sets, `capwords` and `Template`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

ascii_lowercase = "abcdefghijklmnopqrstuvwxyz"
ascii_uppercase = ascii_lowercase.upper()
ascii_letters = ascii_lowercase + ascii_uppercase
digits = "0123456789"
hexdigits = digits + "abcdefABCDEF"
octdigits = digits[:8]
punctuation = r"""!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~"""
whitespace = " \t\n\r\v\f"
printable = digits + ascii_letters + punctuation + whitespace


def capwords(s: str, sep: str | None = None) -> str:
    return (sep or " ").join(word.capitalize() for word in s.split(sep))


class Template:
    delimiter = "$"
    idpattern = "[_a-zA-Z][_a-zA-Z0-9]*"

    def __init__(self, template: str) -> None:
        self.template = template

    def _placeholders(self) -> Any:
        """Matches a delimiter and whatever follows it: itself, a name, or nothing valid."""
        import re

        mark, name = re.escape(self.delimiter), self.idpattern
        return re.compile(f"{mark}(?:(?P<mark>{mark})|(?P<bare>{name})|{{(?P<braced>{name})}}|)")

    def _fill(self, mapping: Mapping | None, overrides: dict, strict: bool) -> str:
        def replacement(match: Any) -> str:
            name = match["bare"] or match["braced"]
            if match["mark"]:
                return self.delimiter
            if name:
                try:
                    return str(overrides[name] if name in overrides else mapping[name])
                except KeyError:
                    if strict:
                        raise
            elif strict:
                lines = self.template[: match.end()].split("\n")
                place = f"line {len(lines)}, col {len(lines[-1])}"
                raise ValueError(f"Invalid placeholder in string: {place}")
            return match[0]

        return self._placeholders().sub(replacement, self.template)

    def substitute(self, mapping: Mapping | None = None, /, **kws: Any) -> str:
        return self._fill({} if mapping is None else mapping, kws, strict=True)

    def safe_substitute(self, mapping: Mapping | None = None, /, **kws: Any) -> str:
        return self._fill({} if mapping is None else mapping, kws, strict=False)

    def is_valid(self) -> bool:
        return all(match.lastgroup for match in self._placeholders().finditer(self.template))

    def get_identifiers(self) -> list[str]:
        matches = self._placeholders().finditer(self.template)
        names = (match["bare"] or match["braced"] for match in matches)
        return list(dict.fromkeys(name for name in names if name))
