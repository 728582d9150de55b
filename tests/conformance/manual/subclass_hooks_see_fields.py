# Subclass hooks see fields.
import json
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import *
from uuid import UUID

from pydantic import *


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


class Base(BaseModel):
    @classmethod
    def __pydantic_init_subclass__(cls, tag=None, **kw):
        print(cls.__name__, tag, list(cls.model_fields))

    def __init_subclass__(cls, tag=None, **kw):
        super().__init_subclass__(**kw)

    @classmethod
    def __pydantic_on_complete__(cls):
        print('complete', cls.__name__)


class K(Base, tag='t', frozen=True):
    a: Final[int]
    b: ClassVar[int] = 1


print(K.model_fields, K.__class_vars__)
