# Annotations that cannot be evaluated or used.
import typing
from datetime import date
from typing import List, Optional, Self

from pydantic import BaseModel, create_model


for annotation in ('1 +', 'int[str]', 'List[int, str]', 'typing.Nothing', 5, 'None', [int], 'Optional', Self):
    try:
        print(create_model('M', a=annotation).model_fields)
    except Exception as error:
        print(type(error).__name__, str(error).splitlines()[0][:90], getattr(error, '__notes__', ''))


print(List, Optional, typing.__name__)


class Clash(BaseModel):
    date: Optional[date] = None
    int: 'int' = None


print(Clash.model_fields)
