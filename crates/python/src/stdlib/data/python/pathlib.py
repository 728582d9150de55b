"""Paths as text. Nothing here reaches the disk: the methods that would are refused by name."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import Any, Self

from _interpreter import unsupported

__all__ = [
    "Path",
    "PosixPath",
    "PurePath",
    "PurePosixPath",
    "PureWindowsPath",
    "UnsupportedOperation",
    "WindowsPath",
]


class UnsupportedOperation(NotImplementedError):
    __module__ = "pathlib._abc"


def _split_posix(text: str) -> tuple[str, str, str]:
    body = text.lstrip("/")
    slashes = len(text) - len(body)
    return "", "//" if slashes == 2 else "/" * min(slashes, 1), body


def _split_windows(text: str) -> tuple[str, str, str]:
    drive = ""
    if text.startswith("\\\\"):
        drive = "\\".join(text.split("\\")[:4])
        if drive.count("\\") == 3 and not drive.endswith("\\") and drive[2] not in "?.":
            return drive, "\\", text[len(drive) :]
    elif text[1:2] == ":":
        drive = text[:2]
    body = text[len(drive) :]
    return drive, "\\" if body.startswith("\\") else "", body


def _text_of(segment: Any) -> str:
    text = segment.__fspath__() if hasattr(type(segment), "__fspath__") else segment
    if not isinstance(text, str):
        raise TypeError(
            "argument should be a str or an os.PathLike object where __fspath__ "
            f"returns a str, not {type(text).__name__!r}"
        )
    return str.__str__(text)


def _glob_source(part: str, separator: str) -> str:
    """One part of a glob pattern, as a regular expression."""
    other = f"[^{re.escape(separator)}]"
    source = ""
    for token in re.findall(r"\[!?\]?[^\]]*\]|.", part, re.DOTALL):
        if token in ("*", "?"):
            source += other + ("*" if token == "*" else "")
        elif len(token) > 2:
            members = token[1:-1].replace("\\", "\\\\").replace("^", "\\^")
            source += "[^" + members[1:] + "]" if members[0] == "!" else f"[{members}]"
        else:
            source += re.escape(token)
    return source


class _PathParents(tuple):
    def __repr__(self) -> str:
        return f"<{self._owner}.parents>"


class PurePath:
    __module__ = "pathlib._local"
    __slots__ = ("_drive", "_names", "_root")
    _separator = "/"

    def __new__(cls, *args: Any, **kwargs: Any) -> Self:
        return object.__new__(PurePosixPath if cls is PurePath else cls)

    def __init__(self, *args: Any) -> None:
        self._drive, self._root, self._names = "", "", ()
        for segment in args:
            foreign = isinstance(segment, PurePath) and segment._separator != self._separator
            self._append(segment.as_posix() if foreign else _text_of(segment))

    def _append(self, text: str) -> None:
        split = _split_posix if self._separator == "/" else _split_windows
        drive, root, body = split(text.replace("/", self._separator))
        if root or (drive and drive.lower() != self._drive.lower()):
            self._root, self._names = root, ()
        self._drive = drive or self._drive
        self._names += tuple(name for name in body.split(self._separator) if name not in ("", "."))

    def _with_names(self, names: Iterable[str]) -> Self:
        return self.with_segments(self.anchor + self._separator.join(names))

    def _key(self) -> list[str]:
        text = str(self) if self._separator == "/" else str(self).lower()
        return text.split(self._separator)

    def _is_like(self, other: Any) -> bool:
        return isinstance(other, PurePath) and other._separator == self._separator

    def __str__(self) -> str:
        return self.anchor + self._separator.join(self._names) or "."

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.as_posix()!r})"

    def __fspath__(self) -> str:
        return str(self)

    def __bytes__(self) -> bytes:
        return str(self).encode()

    def __reduce__(self) -> tuple:
        return type(self), (str(self),)

    def __hash__(self) -> int:
        return hash(self._separator.join(self._key()))

    def __eq__(self, other: Any) -> bool:
        if not isinstance(other, PurePath):
            return NotImplemented
        return self._is_like(other) and self._key() == other._key()

    def __lt__(self, other: Any) -> bool:
        return self._key() < other._key() if self._is_like(other) else NotImplemented

    def __le__(self, other: Any) -> bool:
        return self._key() <= other._key() if self._is_like(other) else NotImplemented

    def __gt__(self, other: Any) -> bool:
        return self._key() > other._key() if self._is_like(other) else NotImplemented

    def __ge__(self, other: Any) -> bool:
        return self._key() >= other._key() if self._is_like(other) else NotImplemented

    def __truediv__(self, key: Any) -> Self:
        try:
            return self.with_segments(self, key)
        except TypeError:
            return NotImplemented

    def __rtruediv__(self, key: Any) -> Self:
        try:
            return self.with_segments(key, self)
        except TypeError:
            return NotImplemented

    @property
    def drive(self) -> str:
        return self._drive

    @property
    def root(self) -> str:
        return self._root

    @property
    def anchor(self) -> str:
        return self._drive + self._root

    @property
    def parts(self) -> tuple[str, ...]:
        return (self.anchor, *self._names) if self.anchor else self._names

    @property
    def name(self) -> str:
        return self._names[-1] if self._names else ""

    @property
    def suffix(self) -> str:
        before, dot, after = self.name.rpartition(".")
        return dot + after if before and after else ""

    @property
    def suffixes(self) -> list[str]:
        if self.name.endswith("."):
            return []
        return ["." + piece for piece in self.name.lstrip(".").split(".")[1:]]

    @property
    def stem(self) -> str:
        return self.name.removesuffix(self.suffix)

    @property
    def parent(self) -> Self:
        return self._with_names(self._names[:-1]) if self._names else self

    @property
    def parents(self) -> _PathParents:
        lengths = reversed(range(len(self._names)))
        parents = _PathParents(self._with_names(self._names[:length]) for length in lengths)
        parents._owner = type(self).__name__
        return parents

    def with_segments(self, *pathsegments: Any) -> Self:
        return type(self)(*pathsegments)

    def joinpath(self, *pathsegments: Any) -> Self:
        return self.with_segments(self, *pathsegments)

    def with_name(self, name: str) -> Self:
        if name in ("", ".") or "/" in name or self._separator in name:
            raise ValueError(f"Invalid name {name!r}")
        if not self._names:
            raise ValueError(f"{self!r} has an empty name")
        return self._with_names((*self._names[:-1], name))

    def with_stem(self, stem: str) -> Self:
        if self.suffix and not stem:
            raise ValueError(f"{self!r} has a non-empty suffix")
        return self.with_name(stem + self.suffix)

    def with_suffix(self, suffix: str) -> Self:
        if not self._names:
            raise ValueError(f"{self!r} has an empty name")
        if suffix == "." or suffix[:1] not in ("", "."):
            raise ValueError(f"Invalid suffix {suffix!r}")
        return self.with_name(self.stem + suffix)

    def as_posix(self) -> str:
        return str(self).replace(self._separator, "/")

    def as_uri(self) -> str:
        from urllib.parse import quote

        if not self.is_absolute():
            raise ValueError("relative path can't be expressed as a file URI")
        if self._drive.endswith(":"):
            return "file:///" + self._drive + quote(self.as_posix()[2:])
        return ("file:" if self._drive else "file://") + quote(self.as_posix())

    def is_absolute(self) -> bool:
        return bool(self._root and (self._drive or self._separator == "/"))

    def is_relative_to(self, other: Any) -> bool:
        other = self.with_segments(other)
        return other == self or other in self.parents

    def relative_to(self, other: Any, *, walk_up: bool = False) -> Self:
        base = other = self.with_segments(other)
        steps = []
        while not self.is_relative_to(base):
            if not walk_up:
                raise ValueError(f"{str(self)!r} is not in the subpath of {str(other)!r}")
            if base.name == "..":
                raise ValueError(f"'..' segment in {str(other)!r} cannot be walked")
            if not base._names:
                raise ValueError(f"{str(self)!r} and {str(other)!r} have different anchors")
            base = base.parent
            steps.append("..")
        return self.with_segments(*steps, *self._names[len(base._names) :])

    def match(self, path_pattern: Any, *, case_sensitive: bool | None = None) -> bool:
        pattern = self.with_segments(path_pattern)
        count = len(pattern.parts)
        if not count:
            raise ValueError("empty pattern")
        if count > len(self.parts) or (pattern.anchor and count < len(self.parts)):
            return False
        return all(
            self._fits(_glob_source(glob, self._separator), part, case_sensitive)
            for glob, part in zip(pattern.parts, self.parts[-count:], strict=True)
        )

    def full_match(self, pattern: Any, *, case_sensitive: bool | None = None) -> bool:
        separator = re.escape(self._separator)
        source = "".join(
            f"(?:.*{separator})?"
            if glob == "**"
            else _glob_source(glob, self._separator) + separator
            for glob in str(self.with_segments(pattern)).split(self._separator)
        )
        return self._fits(source, str(self) + self._separator, case_sensitive)

    def _fits(self, source: str, text: str, case_sensitive: bool | None) -> bool:
        if case_sensitive is None:
            case_sensitive = self._separator == "/"
        return re.fullmatch(("(?s)" if case_sensitive else "(?si)") + source, text) is not None


class PurePosixPath(PurePath):
    __module__ = "pathlib._local"
    __slots__ = ()


class PureWindowsPath(PurePath):
    __module__ = "pathlib._local"
    __slots__ = ()
    _separator = "\\"


class Path(PurePath):
    __module__ = "pathlib._local"
    __slots__ = ()

    def __new__(cls, *args: Any, **kwargs: Any) -> Self:
        return object.__new__(PosixPath if cls is Path else cls)

    def absolute(self) -> Self:
        return self if self.is_absolute() else self.cwd() / self

    def expanduser(self) -> Self:
        return self.home() if str(self).startswith("~") else self


def _refusal(name: str) -> Callable:
    def refuse(*args: Any, **kwargs: Any) -> None:
        raise unsupported(f"Path.{name}() (scripts cannot reach the file system)")

    return refuse


for _name in """
    chmod cwd exists glob group hardlink_to home is_block_device is_char_device is_dir is_fifo
    is_file is_junction is_mount is_socket is_symlink iterdir lchmod lstat mkdir open owner
    read_bytes read_text readlink rename replace resolve rglob rmdir samefile stat symlink_to
    touch unlink walk write_bytes write_text
""".split():
    setattr(Path, _name, _refusal(_name))


class PosixPath(Path, PurePosixPath):
    __module__ = "pathlib._local"
    __slots__ = ()


class WindowsPath(Path, PureWindowsPath):
    __module__ = "pathlib._local"
    __slots__ = ()

    def __new__(cls, *args: Any, **kwargs: Any) -> Self:
        raise UnsupportedOperation(f"cannot instantiate {cls.__name__!r} on your system")
