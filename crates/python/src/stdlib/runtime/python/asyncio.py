"""Only what looks at asynchronous functions without running them."""

from inspect import iscoroutinefunction

from _interpreter import refuse_others

__all__ = ["iscoroutinefunction"]
__getattr__ = refuse_others(__name__)
