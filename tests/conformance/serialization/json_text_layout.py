# Number spelling, escapes, indentation and the options of `to_json`.
from pydantic import BaseModel, Field
from pydantic_core import to_json, to_jsonable_python

print(to_json([1e15, 1e16, 1.5e16, 1e-4, 1e-5, 1.234e-5, 1e-6, 1e21, 123456789012345680.0, 5e-324, -0.0, 100.25]))
print(to_json('\x7f\x08\x0c\x1f\u2028/\\"é🌊'), to_json("\x7fé🌊", ensure_ascii=True))
for indent in 0, 1, 4:
    print(to_json([[], {}, [1, {"a": [], "é": {"b": None}}]], indent=indent).decode())


class Opaque:
    def __str__(self):
        return "opaque"


class Broken:
    def __str__(self):
        raise ValueError("no text")


unknown = [Opaque(), Broken(), {Opaque(): 1}]
print(to_json(unknown, serialize_unknown=True), to_jsonable_python(unknown, serialize_unknown=True))
print(to_json(unknown, fallback=lambda value: type(value).__name__))


class Tag(BaseModel):
    text: str | None = Field(None, alias="Text")


print(to_json(Tag()), to_json(Tag(), by_alias=False), to_json([Tag()], exclude_none=True))
print(to_jsonable_python({"a": 1, "b": (2, 3)}, exclude={"a": True, "b": {0}}))
