# Secrets, Json, PyObject, ByteSize and payment cards.
from typing import List
from pydantic import BaseModel, ByteSize, Json, PaymentCardNumber, PyObject, SecretBytes, SecretStr, UUID4


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    a: SecretStr = None
    b: SecretBytes = None
    c: Json = None
    d: Json[List[int]] = None
    e: PyObject = 'math.cos'
    f: ByteSize = None
    g: PaymentCardNumber = None
    h: UUID4 = None


m = Model(
    a='x', b='y', c='{"a": 1}', d='["1"]', f='1.5 MiB', g=' 4242424242424242', h='a8098c1a-f86e-41da-bd1a-00112444be1e'
)
print(
    m,
    m.a.get_secret_value(),
    m.a == SecretStr('x'),
    len(m.b),
    m.f.human_readable(),
    m.f.human_readable(True),
    m.f.to('kb'),
    m.g.masked,
    m.g.brand,
    repr(m.g.brand),
    m.g.bin,
)
print(m.json(exclude={'e'}))
attempt(
    lambda: Model(
        a=[], c='{', d=1, e='math.nope', f='1 xb', g='4242424242424241', h='a8098c1a-f86e-11da-bd1a-00112444be1e'
    )
)
attempt(lambda: Model(d='["x"]', e='nodots', f='big', g='42424242424242'))
attempt(lambda: Model(e=3, g='abcdabcdabcdabcd'))
attempt(Model.schema)
del Model.__fields__['e']
print(Model.schema())
