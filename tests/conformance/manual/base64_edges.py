# Base64 types at their edges.
from pydantic import Base64Bytes, Base64Str, Base64UrlBytes, Base64Encoder, EncodedBytes, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for t in Base64Bytes, Base64Str, Base64UrlBytes:
    a = TypeAdapter(t)
    for v in 'Zm9v\n', bytearray(b'Zm9v'), 'Zg', '/+8=', '-_8=', 'é':
        show(lambda: (a.validate_python(v), a.dump_json(a.validate_python(v))))
print(EncodedBytes(Base64Encoder), hash(EncodedBytes(Base64Encoder)) == hash(EncodedBytes(Base64Encoder)))
