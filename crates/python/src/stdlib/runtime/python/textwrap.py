"""Wrapping and indenting text."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from _interpreter import unsupported

_SPACES = "\t\n\x0b\x0c\r "


def dedent(text: str) -> str:
    lines = [line if line.strip(" \t") else "" for line in text.split("\n")]
    indents = [line[: len(line) - len(line.lstrip(" \t"))] for line in lines if line]
    margin = min(indents, default="")
    while not all(indent.startswith(margin) for indent in indents):
        margin = margin[:-1]
    return "\n".join(line.removeprefix(margin) for line in lines)


def indent(text: str, prefix: str, predicate: Callable[[str], object] | None = None) -> str:
    wanted = predicate or str.strip
    return "".join(prefix + line if wanted(line) else line for line in text.splitlines(True))


def _is_letter(text: str, at: int) -> bool:
    return 0 <= at < len(text) and (text[at].isalpha() or text[at] == "_")


def _breaks_before(text: str, at: int, on_hyphens: bool) -> bool:
    if (text[at] in _SPACES) != (text[at - 1] in _SPACES):
        return True
    if not on_hyphens or "-" not in text[at - 1 : at + 1]:
        return False
    before, after = text[:at], text[at:]
    if after.startswith("--") and before[-1] != "-":
        return after.lstrip("-")[:1].isalnum()
    if before.endswith("--"):
        return after[0].isalnum() and before.rstrip("-")[-1:].strip() != ""
    # A hyphenated word breaks only with two letters on each side.
    has_head = _is_letter(text, at - 2) and _is_letter(text, at - 3 - (before[-3:-2] == "-"))
    has_tail = _is_letter(text, at) and _is_letter(text, at + 1 + (after[1:2] == "-"))
    return before[-1] == "-" and has_head and has_tail


class TextWrapper:
    def __init__(
        self,
        width: int = 70,
        initial_indent: str = "",
        subsequent_indent: str = "",
        expand_tabs: bool = True,
        replace_whitespace: bool = True,
        fix_sentence_endings: bool = False,
        break_long_words: bool = True,
        drop_whitespace: bool = True,
        break_on_hyphens: bool = True,
        tabsize: int = 8,
        *,
        max_lines: int | None = None,
        placeholder: str = " [...]",
    ) -> None:
        if fix_sentence_endings:
            raise unsupported("`fix_sentence_endings` in `textwrap`")
        self.width, self.max_lines, self.placeholder = width, max_lines, placeholder
        self.initial_indent, self.subsequent_indent = initial_indent, subsequent_indent
        self.expand_tabs, self.tabsize = expand_tabs, tabsize
        self.replace_whitespace, self.drop_whitespace = (
            replace_whitespace,
            drop_whitespace,
        )
        self.break_long_words, self.break_on_hyphens = (
            break_long_words,
            break_on_hyphens,
        )

    def _words(self, text: str) -> list[str]:
        if self.expand_tabs:
            text = text.expandtabs(self.tabsize)
        if self.replace_whitespace:
            text = text.translate(dict.fromkeys(map(ord, _SPACES), " "))
        cuts = [at for at in range(1, len(text)) if _breaks_before(text, at, self.break_on_hyphens)]
        return [text[a:b] for a, b in pairwise([0, *cuts, len(text)]) if a < b]

    def _take_line(self, words: list[str], width: int) -> list[str]:
        line, room = [], width
        while words and len(words[0]) <= room:
            room -= len(words[0])
            line.append(words.pop(0))
        if words and len(words[0]) > width and self.break_long_words:
            cut = room if width >= 1 else 1
            hyphen = words[0].rfind("-", 0, cut) if self.break_on_hyphens else -1
            cut = hyphen + 1 if hyphen > 0 and words[0][:hyphen].strip("-") else cut
            line.append(words[0][:cut])
            words[0] = words[0][cut:]
        elif words and not line:
            line.append(words.pop(0))
        return line[:-1] if self.drop_whitespace and not line[-1].strip() else line

    def _cut_short(self, lines: list[str], prefix: str, line: list[str]) -> list[str]:
        for count in range(len(line), 0, -1):
            text = prefix + "".join(line[:count]) + self.placeholder
            if line[count - 1].strip() and len(text) <= self.width:
                return [*lines, text]
        if lines and len(text := lines[-1].rstrip() + self.placeholder) <= self.width:
            return [*lines[:-1], text]
        return [*lines, prefix + self.placeholder.lstrip()]

    def wrap(self, text: str) -> list[str]:
        if self.width <= 0:
            raise ValueError(f"invalid width {self.width!r} (must be > 0)")
        if self.max_lines is not None and len(self.placeholder.lstrip()) > self.width:
            raise ValueError("placeholder too large for max width")
        words = self._words(text)
        lines: list[str] = []
        while words:
            if lines and self.drop_whitespace and not words[0].strip():
                del words[0]
                continue
            prefix = self.subsequent_indent if lines else self.initial_indent
            line = self._take_line(words, self.width - len(prefix))
            is_last = self.max_lines is not None and len(lines) + 1 >= self.max_lines
            if line and is_last and "".join(words).strip():
                return self._cut_short(lines, prefix, line)
            if line:
                lines.append(prefix + "".join(line))
        return lines

    def fill(self, text: str) -> str:
        return "\n".join(self.wrap(text))


def wrap(text: str, width: int = 70, **options: Any) -> list[str]:
    return TextWrapper(width, **options).wrap(text)


def fill(text: str, width: int = 70, **options: Any) -> str:
    return TextWrapper(width, **options).fill(text)


def shorten(text: str, width: int, **options: Any) -> str:
    return fill(" ".join(text.split()), width, max_lines=1, **options)
