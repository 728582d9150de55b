# What each scalar type makes of many inputs.
from decimal import Decimal
from enum import Enum
from uuid import UUID
from pydantic import parse_obj_as


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Tag(str, Enum):
    a = '1'


inputs = [
    1,
    0,
    2,
    1.0,
    1.9,
    True,
    '1',
    ' 2 ',
    '1.5',
    'yes',
    'OFF',
    b'1',
    bytearray(b'x'),
    Decimal('1.5'),
    None,
    [],
    {},
    Tag.a,
    'nan',
    float('inf'),
    '1_0',
    b'\xff',
    1j,
]
for kind in (int, float, str, bytes, bool, Decimal, UUID):
    for value in inputs:
        attempt(lambda: parse_obj_as(kind, value))
for value in ('12345678123456781234567812345678', b'1234567812345678', '{12345678-1234-5678-1234-567812345678}'):
    attempt(lambda: parse_obj_as(UUID, value))
