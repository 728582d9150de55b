# Reading a deprecated field warns.
import warnings
from typing import Annotated

from pydantic import BaseModel, Field, computed_field
from typing_extensions import deprecated


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Legacy(BaseModel):
    a: int = Field(1, deprecated='a is old')
    b: Annotated[int, deprecated('b is old')] = 2
    c: int = Field(3, deprecated=True)
    d: int = Field(4, deprecated=False)

    @computed_field(deprecated='e is old')
    def e(self) -> int:
        return 5


class Child(Legacy):
    pass


legacy = Child()
legacy.a = 9
print(legacy.a, legacy.b, legacy.c, legacy.d, legacy.e)
print(legacy.model_dump(), hasattr(Legacy, 'a'), Legacy.model_fields['b'].deprecation_message)
print(Legacy.model_json_schema(mode='serialization'))
