"""Character sets, `capwords` and `Template`."""

ascii_lowercase = "abcdefghijklmnopqrstuvwxyz"
ascii_uppercase = ascii_lowercase.upper()
ascii_letters = ascii_lowercase + ascii_uppercase
digits = "0123456789"
hexdigits = digits + "abcdefABCDEF"
octdigits = digits[:8]
punctuation = r"""!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~"""
whitespace = " \t\n\r\v\f"
printable = digits + ascii_letters + punctuation + whitespace


def capwords(s, sep=None):
    return (sep or " ").join(word.capitalize() for word in s.split(sep))


class Template:
    delimiter = "$"
    idpattern = "[_a-zA-Z][_a-zA-Z0-9]*"

    def __init__(self, template):
        self.template = template

    def _placeholders(self):
        """Matches a delimiter and whatever follows it: itself, a name, or nothing valid."""
        import re

        mark, name = re.escape(self.delimiter), self.idpattern
        return re.compile(f"{mark}(?:(?P<mark>{mark})|(?P<bare>{name})|{{(?P<braced>{name})}}|)")

    def _fill(self, mapping, overrides, strict):
        def replacement(match):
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

    def substitute(self, mapping=None, /, **kws):
        return self._fill({} if mapping is None else mapping, kws, strict=True)

    def safe_substitute(self, mapping=None, /, **kws):
        return self._fill({} if mapping is None else mapping, kws, strict=False)

    def is_valid(self):
        return all(match.lastgroup for match in self._placeholders().finditer(self.template))

    def get_identifiers(self):
        matches = self._placeholders().finditer(self.template)
        names = (match["bare"] or match["braced"] for match in matches)
        return list(dict.fromkeys(name for name in names if name))
