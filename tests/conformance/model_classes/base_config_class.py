# The deprecated BaseConfig and Extra.
import warnings

from pydantic import BaseConfig, Extra


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Mine(BaseConfig):
    str_to_lower = True


print(BaseConfig.validate_assignment, Mine.str_to_lower)
attempt(lambda: BaseConfig.nothing)
print(Extra.forbid)
