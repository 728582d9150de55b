"""Files in memory."""

from __future__ import annotations

from typing import Any, Self

from _interpreter import refuse_others, unsupported

__getattr__ = refuse_others(__name__)

SEEK_SET, SEEK_CUR, SEEK_END = range(3)


class UnsupportedOperation(OSError, ValueError):
    pass


class IOBase:
    closed = False

    def _check_open(self) -> None:
        if self.closed:
            raise ValueError("I/O operation on closed file" + "." * isinstance(self, BytesIO))

    def close(self) -> None:
        self.closed = True

    def flush(self) -> None:
        self._check_open()

    def isatty(self) -> bool:
        return False

    def __enter__(self) -> Self:
        self._check_open()
        return self

    def __exit__(self, *details: object) -> None:
        self.close()


class TextIOBase(IOBase):
    pass


class BufferedIOBase(IOBase):
    pass


class _InMemory(IOBase):
    _line_end: Any
    _filler: Any

    def _start(self, content: Any) -> None:
        # Writes at the end wait as pieces, so that many of them take linear time.
        self._pieces, self._size, self._position = [content], len(content), 0

    def getvalue(self) -> Any:
        self._check_open()
        self._pieces = [self._filler[:0].join(self._pieces)]
        return self._pieces[0]

    def _write(self, data: Any) -> int:
        self._check_open()
        start, end = self._position, self._position + len(data)
        if start == self._size:
            self._pieces.append(data)
        else:
            content = self.getvalue().ljust(start, self._filler)
            self._pieces = [content[:start], data, content[end:]]
        self._position, self._size = end, max(self._size, end)
        return len(data)

    def writelines(self: Any, lines: Any) -> None:
        for line in lines:
            self.write(line)

    def read(self, size: int | None = -1) -> Any:
        end = None if size is None or size < 0 else self._position + size
        data = self.getvalue()[self._position : end]
        self._position += len(data)
        return data

    def readline(self, size: int | None = -1) -> Any:
        end = self.getvalue().find(self._line_end, self._position) + 1 or self._size
        length = end - self._position
        return self.read(length if size is None or size < 0 else min(size, length))

    def readlines(self) -> list[Any]:
        return list(self)

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Any:
        if line := self.readline():
            return line
        raise StopIteration

    def tell(self) -> int:
        self._check_open()
        return self._position

    def seek(self, offset: int, whence: int = SEEK_SET) -> int:
        if offset < 0 and whence == SEEK_SET:
            raise ValueError(f"Negative seek position {offset}")
        self._position = max(0, (0, self.tell(), self._size)[whence] + offset)
        return self._position

    def truncate(self, size: int | None = None) -> int:
        size = self._position if size is None else size
        self._pieces, self._size = [self.getvalue()[:size]], min(self._size, size)
        return size

    def readable(self) -> bool:
        self._check_open()
        return True

    writable = seekable = readable


class StringIO(_InMemory, TextIOBase):
    __module__ = "_io"
    _line_end, _filler = "\n", "\0"

    def __init__(self, initial_value: str | None = "", newline: str | None = "\n") -> None:
        if newline not in ("\n", ""):
            raise unsupported("translating line endings in `io.StringIO`")
        if not isinstance(initial_value, str | None):
            found = type(initial_value).__name__
            raise TypeError(f"initial_value must be str or None, not {found}")
        self._start(initial_value or "")

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"string argument expected, got '{type(text).__name__}'")
        return self._write(text)


def _as_bytes(data: Any) -> bytes:
    if not isinstance(data, bytes | bytearray):
        raise TypeError(f"a bytes-like object is required, not '{type(data).__name__}'")
    return bytes(data)


class BytesIO(_InMemory, BufferedIOBase):
    __module__ = "_io"
    _line_end, _filler = b"\n", b"\0"

    def __init__(self, initial_bytes: bytes = b"") -> None:
        self._start(_as_bytes(initial_bytes))

    def write(self, data: bytes) -> int:
        return self._write(_as_bytes(data))
