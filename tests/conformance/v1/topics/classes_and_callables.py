# Fields that hold classes, callables and imported objects.
import math
from typing import Callable, List, Optional, Type, TypeVar, Union
from pydantic import BaseModel, PyObject


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Base(BaseModel):
    pass


class Sub(Base):
    pass


class Plugin(BaseModel):
    model: Type[Base] = Sub
    optional: Optional[Type[Base]] = Sub
    many: List[Type[Exception]] = [KeyError]
    loose: Type[TypeVar('T')] = int
    either: Type[Union[int, str]] = int
    hook: Callable[..., int] = len
    loader: PyObject = 'json.loads'


plugin = Plugin(model=Base, many=(OSError,), either=float, hook=math.floor)
print(plugin.dict(exclude={'loader'}), plugin.loader('[1]'), list(Plugin.__fields__))
attempt(lambda: Plugin(model=Sub(), optional=int, many=[int], loose=1, hook='len', loader='missing_module.x'))
