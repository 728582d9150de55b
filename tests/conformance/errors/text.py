# Every error type of strings, bytes, URLs, UUIDs and JSON text.
from typing import Annotated
from uuid import UUID

from pydantic import UUID4, AnyUrl, Field, HttpUrl, Json, StringConstraints, TypeAdapter
from pydantic import UrlConstraints, ValidationError


def reject(annotation, value, mode="python", config=None, **options):
    adapter = TypeAdapter(annotation, config=config)
    try:
        print("accepted", getattr(adapter, "validate_" + mode)(value, **options))
    except ValidationError as error:
        print(error)
        print(error.errors()[0].get("ctx"))


reject(str, 1)
reject(str, b"\xff")
reject(Annotated[str, Field(min_length=1)], "")
reject(Annotated[str, Field(max_length=2)], "été")
reject(Annotated[str, Field(pattern="^a")], "ba")
reject(Annotated[str, StringConstraints(ascii_only=True)], "é")
reject(bytes, 1)
reject(Annotated[bytes, Field(min_length=2)], b"a")
reject(Annotated[bytes, Field(max_length=1)], "é")
reject(bytes, '"xyz"', "json", {"val_json_bytes": "hex"})
reject(AnyUrl, 1)
reject(AnyUrl, "example.org")
reject(AnyUrl, " http://example.org", strict=True)
reject(Annotated[AnyUrl, UrlConstraints(max_length=10)], "http://example.org")
reject(HttpUrl, "ftp://example.org")
reject(UUID, 1)
reject(UUID, "1234")
reject(UUID4, UUID(int=1))
reject(Json, 1)
reject(int, "[1,", "json")
