# A wrap validator retries, swallows errors and passes a location.
import re
from typing import Annotated, Self

from pydantic import (
    BaseModel,
    Field,
    ModelWrapValidatorHandler,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def truncate(value, handler):
    try:
        return handler(value)
    except ValidationError as error:
        if error.errors()[0]["type"] == "string_too_long":
            return handler(value[:3])
        raise


def each(values, handler: ValidatorFunctionWrapHandler):
    return [handler(value, f"item-{index}") for index, value in enumerate(values)]


class M(BaseModel):
    word: Annotated[str, Field(max_length=3), WrapValidator(truncate)]
    many: Annotated[int, WrapValidator(each)] = None

    @model_validator(mode="wrap")
    @classmethod
    def log(cls, data, handler: ModelWrapValidatorHandler[Self]) -> Self:
        return handler({"word": data} if isinstance(data, str) else data)


print(M.model_validate("abcdef"), M(word="a", many=["1"]))
attempt(M, word=1, many=[1, "x"])
