# Pydantic's own types inside dataclasses, TypedDicts and calls.
import re

from pydantic import Base64Str, Field, FiniteFloat, HttpUrl, Secret, SecretStr, TypeAdapter, UUID4
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Login(TypedDict):
    site: HttpUrl
    password: SecretStr
    pin: Secret[int]


@dataclass
class Vault:
    logins: dict[UUID4, Login]
    blob: Base64Str = Field("aGk=", validate_default=True)
    ratio: FiniteFloat = 0


vault = Vault(
    {"c4a760a8-dbcf-4e14-9f39-645a8e933d74": {"site": "https://example.com", "password": "p", "pin": "12"}}
)
print(vault, TypeAdapter(Vault).dump_json(vault), TypeAdapter(Vault).json_schema())
attempt(Vault, {"x": {"site": "ftp://a", "password": 1, "pin": "p"}}, "!", "nan")
