"""Comma-separated values, in Excel's dialect with a choice of delimiter and quote."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, Self

from _interpreter import unsupported

QUOTE_MINIMAL, QUOTE_ALL, QUOTE_NONNUMERIC, QUOTE_NONE = range(4)


class Error(Exception):
    __module__ = "_csv"


class _Format:
    def __init__(
        self,
        dialect: str = "excel",
        *,
        delimiter: str = ",",
        quotechar: str = '"',
        lineterminator: str = "\r\n",
        quoting: int = QUOTE_MINIMAL,
        skipinitialspace: bool = False,
        **others: Any,
    ) -> None:
        if dialect != "excel" or quoting not in (QUOTE_MINIMAL, QUOTE_ALL, QUOTE_NONNUMERIC):
            raise unsupported(f"the CSV dialect {dialect!r} with quoting={quoting!r}")
        if others:
            raise unsupported(f"the CSV option `{next(iter(others))}`")
        self.delimiter, self.quote, self.line_end = delimiter, quotechar, lineterminator
        self.quoting, self.skips_spaces = quoting, skipinitialspace


class reader:
    def __init__(self, iterable: Iterable[str], /, *dialect: str, **options: Any) -> None:
        self._lines = iter(iterable)
        self._format = _Format(*dialect, **options)
        self.line_num = 0

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Any:
        self._rest = next(self._lines)
        self.line_num += 1
        if not self._rest.strip("\r\n"):
            return []
        row, more = [], True
        while more:
            if self._format.skips_spaces:
                self._rest = self._rest.lstrip(" ")
            quoted = self._quoted_text()
            plain, more, self._rest = self._rest.partition(self._format.delimiter)
            field = (quoted or "") + (plain if more else plain.rstrip("\r\n"))
            numeric = field and quoted is None and self._format.quoting == QUOTE_NONNUMERIC
            row.append(float(field) if numeric else field)
        return row

    def _quoted_text(self) -> str | None:
        """Reads the quoted start of a field, if it has one, which may run over several lines."""
        quote, pieces = self._format.quote, []
        while self._rest.startswith(quote):
            text, closed, self._rest = self._rest[1:].partition(quote)
            while not closed and (line := next(self._lines, None)) is not None:
                self.line_num += 1
                continued, closed, self._rest = line.partition(quote)
                text += continued
            pieces.append(text)
        return quote.join(pieces) if pieces else None


class writer:
    def __init__(self, fileobj: Any, /, *dialect: str, **options: Any) -> None:
        self._file = fileobj
        self._format = _Format(*dialect, **options)

    def _field(self, value: Any) -> str:
        text = "" if value is None else str(value)
        quote, quoting = self._format.quote, self._format.quoting
        is_number = hasattr(value, "__float__") or hasattr(value, "__int__")
        always = quoting == QUOTE_ALL or (quoting == QUOTE_NONNUMERIC and not is_number)
        if always or any(mark in text for mark in (quote, self._format.delimiter, "\r", "\n")):
            return quote + text.replace(quote, quote * 2) + quote
        return text

    def writerow(self, row: Iterable) -> Any:
        fields = [self._field(value) for value in row]
        line = self._format.quote * 2 if fields == [""] else self._format.delimiter.join(fields)
        return self._file.write(line + self._format.line_end)

    def writerows(self, rows: Iterable) -> None:
        for row in rows:
            self.writerow(row)


class DictReader:
    def __init__(
        self,
        f: Any,
        fieldnames: Iterable[str] | None = None,
        restkey: Any = None,
        restval: Any = None,
        *dialect: str,
        **options: Any,
    ) -> None:
        self.reader = reader(f, *dialect, **options)
        self.fieldnames = next(self.reader, None) if fieldnames is None else list(fieldnames)
        self.restkey, self.restval = restkey, restval

    @property
    def line_num(self) -> int:
        return self.reader.line_num

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Any:
        row = next(filter(None, self.reader))
        record = dict.fromkeys(self.fieldnames, self.restval) | dict(
            zip(self.fieldnames, row, strict=False)
        )
        if extra := row[len(self.fieldnames) :]:
            record[self.restkey] = extra
        return record


class DictWriter:
    def __init__(
        self,
        f: Any,
        fieldnames: Iterable[str] | None,
        restval: Any = "",
        extrasaction: str = "raise",
        *dialect: str,
        **options: Any,
    ) -> None:
        self.writer = writer(f, *dialect, **options)
        self.fieldnames, self.restval, self.extrasaction = list(fieldnames), restval, extrasaction

    def writeheader(self) -> Any:
        return self.writer.writerow(self.fieldnames)

    def writerow(self, rowdict: Mapping) -> Any:
        unknown = [repr(key) for key in rowdict if key not in self.fieldnames]
        if unknown and self.extrasaction == "raise":
            raise ValueError("dict contains fields not in fieldnames: " + ", ".join(unknown))
        return self.writer.writerow(rowdict.get(name, self.restval) for name in self.fieldnames)

    def writerows(self, rowdicts: Iterable) -> None:
        for rowdict in rowdicts:
            self.writerow(rowdict)
