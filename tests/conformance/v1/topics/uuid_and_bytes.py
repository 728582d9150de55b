# UUID versions, and bytes in and out.
from uuid import NAMESPACE_DNS, UUID, uuid3, uuid5
from pydantic import UUID1, UUID3, UUID5, BaseModel, conbytes


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    any: UUID = None
    one: UUID1 = None
    three: UUID3 = None
    five: UUID5 = None
    raw: bytes = b''
    short: conbytes(min_length=2, strip_whitespace=True) = b'ab'


three, five = uuid3(NAMESPACE_DNS, 'a'), uuid5(NAMESPACE_DNS, 'a')
m = Model(any=three.bytes, three=three.hex, five=f'urn:uuid:{five}', raw=1.5)
print(m, m.json(), Model.schema(), sep='\n')
attempt(lambda: Model(any=three.int, one=five, three=five, five='x', raw=[], short=' a '))
attempt(lambda: Model(raw=b'\xff').json())
