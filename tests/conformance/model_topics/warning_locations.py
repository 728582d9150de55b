# Warnings point at the script's line, and repeat as Python's filters say.
import warnings

from pydantic import BaseModel, Field


class Old(BaseModel):
    a: int = Field(1, deprecated=True)


with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter('default')
    for _ in range(2):
        Old().dict()
        Old().a

    class Shadow(BaseModel):
        json: int

    class Configured(BaseModel):
        class Config:
            frozen = True
    Field(extra=1)


print([(w.category.__name__, w.lineno, w.filename == __file__) for w in caught])
