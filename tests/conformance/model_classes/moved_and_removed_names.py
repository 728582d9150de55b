# Importing the names of Pydantic 1.
import warnings

import pydantic


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')

import pydantic.error_wrappers, pydantic.generics, pydantic.tools, pydantic.utils
for module, name in ((pydantic, 'BaseSettings'), (pydantic, 'ConstrainedStr'), (pydantic, 'nothing'),
                     (pydantic.generics, 'GenericModel'), (pydantic.error_wrappers, 'ErrorWrapper'),
                     (pydantic.error_wrappers, 'ValidationError'), (pydantic.errors, 'MissingError')):
    attempt(lambda: getattr(module, name))


print(pydantic.utils.to_camel('a_b'), pydantic.tools.parse_obj_as(list[int], ['1']))
print(pydantic.schema_json_of(int, title='N'), pydantic.Extra.allow, pydantic.VERSION, pydantic.version.version_short())
print([name for name in pydantic.__all__ if not hasattr(pydantic, name)], len(pydantic.__all__))
