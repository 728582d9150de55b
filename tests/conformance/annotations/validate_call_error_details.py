# The error of a call has the function as its title, and positions as locations.
import re
from functools import partial

from pydantic import ValidationError, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Service:
    class Nested:
        @validate_call
        def run(self, count: int, *names: str, **flags: bool):
            pass


try:
    Service.Nested().run("x", 1, "ok", 2, dry="perhaps")
except ValidationError as error:
    print(error.title, error.error_count(), error.errors(include_url=False), error.json(include_url=False))
check = validate_call(lambda n, /: n, validate_return=True)
attempt(check)
twice = validate_call(partial(partial(lambda a, b, c: (a, b, c), 1), c=3))
print(twice(2), twice(2, c=4), twice.__name__)
