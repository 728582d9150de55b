# Private names whose type or value is ignored.
from functools import cached_property

from pydantic import BaseModel


class Skipped:
    pass


class Holder(BaseModel, ignored_types=(Skipped,)):
    _a = Skipped()
    _b: int = Skipped()
    _c: Skipped
    _d: Skipped = Skipped()
    _e: int
    _f: int = 1
    _g = 1
    _h = None

    @cached_property
    def _cached(self):
        return 1


holder = Holder()
print(sorted(Holder.__private_attributes__), holder._cached, holder._h, dict(holder), repr(holder), holder.__dict__)
