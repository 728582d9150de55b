# Every error type of booleans and numbers.
from decimal import Decimal
from fractions import Fraction
from typing import Annotated

from pydantic import Field, TypeAdapter, ValidationError


def reject(annotation, value, mode="python", config=None, **options):
    adapter = TypeAdapter(annotation, config=config)
    try:
        print("accepted", getattr(adapter, "validate_" + mode)(value, **options))
    except ValidationError as error:
        print(error)
        print(error.errors()[0].get("ctx"))


reject(bool, None)
reject(bool, "maybe")
reject(int, None)
reject(int, "ten")
reject(int, "9" * 4301)
reject(int, 0.5)
reject(int, float("inf"))
reject(float, [])
reject(float, "half")
reject(Annotated[int, Field(gt=1)], 1)
reject(Annotated[float, Field(ge=1)], "0.5")
reject(Annotated[Decimal, Field(lt=Decimal("1.50"))], 2)
reject(Annotated[int, Field(le=1)], 2**70)
reject(Annotated[float, Field(multiple_of=0.25)], 0.3)
reject(Decimal, True)
reject(Decimal, "1,5")
reject(Annotated[Decimal, Field(max_digits=1)], "12")
reject(Annotated[Decimal, Field(decimal_places=2)], "0.125")
reject(Annotated[Decimal, Field(max_digits=3, decimal_places=1)], "123")
reject(Fraction, None)
reject(Fraction, "1/0")
reject(complex, None)
reject(complex, '"i"', "json")
