# Secrets compared, hashed, measured and dumped.
import copy, pickle
from typing import Annotated
from pydantic import *
from pydantic.types import _SecretField, _SecretBase
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
s = SecretStr('abc')
print(len(s), s == SecretStr('abc'), s == 'abc', hash(s) == hash(SecretStr('abc')), repr(SecretStr('')), str(SecretBytes(b'a')), isinstance(s, _SecretField), pickle.loads(pickle.dumps(s)) == s, copy.copy(s).__dict__)
show(lambda: TypeAdapter(Secret).validate_python(1))
show(lambda: TypeAdapter(Secret[int]).validate_python(Secret('1')).get_secret_value())
show(lambda: TypeAdapter(Annotated[SecretStr, Strict()]).validate_python(b'a'))
show(lambda: TypeAdapter(Annotated[SecretBytes, Field(max_length=1)]).json_schema())
show(lambda: TypeAdapter(SecretStr | int).dump_json(1))
show(lambda: TypeAdapter(Secret[list[int]]).validate_json('["x"]'))
