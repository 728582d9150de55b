# Encoded strings with an encoder of one's own.
from typing import Annotated
from pydantic import Base64Bytes, Base64UrlStr, BaseModel, ByteSize, EncodedStr, EncoderProtocol, Json, ValidationError
class Rev(EncoderProtocol):
    @classmethod
    def decode(cls, data: bytes) -> bytes:
        if data == b'bad': raise ValueError('cannot')
        return data[::-1]
    @classmethod
    def encode(cls, value: bytes) -> bytes: return value[::-1]
    @classmethod
    def get_json_format(cls) -> str: return 'rev'
class M(BaseModel):
    a: Annotated[str, EncodedStr(encoder=Rev)]
    b: Base64Bytes
    c: Base64UrlStr
    s: ByteSize
    j: Json[list[int]]
m = M(a='abc', b=b'aGk=', c='Pz8_', s='1.5 MiB', j='[1]')
print(m, m.model_dump(round_trip=True), m.s.human_readable(decimal=True), m.s.to('KiB'), M.model_json_schema())
try:
    M(a='bad', b=b'a', c='', s='x', j='[')
except ValidationError as e:
    print(e)
