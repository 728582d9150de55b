"""The Python being matched. Nothing here describes the real machine."""

import sys

from _interpreter import refuse_others

__getattr__ = refuse_others(__name__)


def python_implementation() -> str:
    return "CPython"


def python_version_tuple() -> tuple[str, ...]:
    return tuple(map(str, sys.version_info[:3]))


def python_version() -> str:
    return ".".join(python_version_tuple())


def system() -> str:
    return "Linux"
