# Bytes helpers that validators lean on.
import base64, binascii
from typing import Annotated
from pydantic import AfterValidator, Base64Str, TypeAdapter
print(TypeAdapter(Annotated[bytes, AfterValidator(lambda b: b.translate(bytes.maketrans(b'a', b'b'), b'c'))]).validate_python('abc'))
