# The Annotated markers print, compare and hash as dataclasses.
import dataclasses
import re

from pydantic import (
    AfterValidator,
    AllowInfNan,
    BeforeValidator,
    Discriminator,
    FailFast,
    Field,
    InstanceOf,
    PlainValidator,
    SkipValidation,
    Strict,
    Tag,
    WrapValidator,
)


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


print(
    Strict(),
    Strict(False),
    AllowInfNan(),
    FailFast(),
    Tag("a"),
    Discriminator("kind"),
    AfterValidator(abs),
    BeforeValidator(abs),
    PlainValidator(abs),
    WrapValidator(abs, json_schema_input_type=int),
)
print(
    InstanceOf[int],
    SkipValidation[int],
    Strict() == Strict(True),
    Tag("a") == Tag("b"),
    hash(Tag("a")) == hash(Tag("a")),
)
attempt(setattr, Tag("a"), "tag", "b")
attempt(hash, FailFast())
attempt(AfterValidator)
print(
    dataclasses.replace(Discriminator("a"), custom_error_type="t"),
    [f.name for f in dataclasses.fields(BeforeValidator)],
)
print(Field(pattern="a", strict=True, fail_fast=True, gt=1, allow_inf_nan=False).metadata)
