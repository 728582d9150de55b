# The JSON Schema of Pydantic's own types.
import warnings
from typing import Annotated

import pydantic
from pydantic import TypeAdapter, UrlConstraints, conbytes, condecimal, conlist, conset, constr
from pydantic_core import MISSING, MultiHostUrl, Url


def show(annotation, config=None, **options):
    for mode in "validation", "serialization":
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                print(TypeAdapter(annotation, config=config).json_schema(mode=mode, **options))
            except Exception as e:
                print(type(e).__name__, e)
        for warning in caught:
            print(warning.category.__name__, warning.message)


for name in (
    "StrictInt StrictBool PositiveInt NonPositiveFloat FiniteFloat UUID4 UUID7 FilePath NewPath SecretStr SecretBytes ByteSize "
    "PastDate AwareDatetime Base64Str Base64Bytes Base64UrlStr JsonValue Json ImportString AnyUrl HttpUrl FileUrl PostgresDsn "
    "RedisDsn EmailStr NameEmail IPvAnyAddress IPvAnyInterface IPvAnyNetwork"
).split():
    print(name)
    show(getattr(pydantic, name))
for annotation in (
    pydantic.Json[list[int]], pydantic.Secret[int], pydantic.SkipValidation[int], pydantic.InstanceOf[int],
    pydantic.SerializeAsAny[int], list[pydantic.OnErrorOmit[int]], conbytes(max_length=2), constr(to_lower=True, min_length=1),
    conlist(int, min_length=1), conset(int, max_length=1), condecimal(max_digits=4, decimal_places=2),
    Annotated[pydantic.AnyUrl, UrlConstraints(max_length=20)], Url, MultiHostUrl, int | MISSING,
):
    show(annotation)
