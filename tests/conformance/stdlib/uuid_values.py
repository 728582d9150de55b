# UUIDs from each of their forms, and their parts.
import copy
import uuid
from uuid import UUID

SAMPLE = UUID('f81d4fae-7dec-11d0-a765-00a0c91e6bf6')


class Key(UUID):
    pass


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (SAMPLE, str(SAMPLE), SAMPLE.hex, SAMPLE.urn, SAMPLE.int, SAMPLE.bytes, SAMPLE.bytes_le, SAMPLE.fields))
show(lambda: (SAMPLE.time, SAMPLE.clock_seq, SAMPLE.node, SAMPLE.version, SAMPLE.variant, UUID(int=0).version, UUID(int=0).variant, hash(SAMPLE)))
show(lambda: {UUID(SAMPLE.urn), UUID('{%s}' % SAMPLE.hex.upper()), UUID(bytes=SAMPLE.bytes), UUID(bytes_le=SAMPLE.bytes_le), UUID(fields=SAMPLE.fields)})
show(lambda: (UUID(int=1, version=4), UUID(int=1) < SAMPLE, SAMPLE == str(SAMPLE), copy.deepcopy(SAMPLE), Key(int=2), Key(int=2) == UUID(int=2)))
show(lambda: UUID())
show(lambda: UUID('123'))
show(lambda: UUID('g' * 32))
show(lambda: UUID(5))
show(lambda: UUID(SAMPLE))
show(lambda: UUID(bytes=b'short'))
show(lambda: UUID(int=-1))
show(lambda: UUID(int=1, version=9))
show(lambda: UUID(fields=(1, 2, 3, 256, 5, 6)))
show(lambda: setattr(SAMPLE, 'int', 1))
show(lambda: (uuid.uuid3(uuid.NAMESPACE_DNS, 'example.org'), uuid.uuid5(uuid.NAMESPACE_URL, b'x'), uuid.uuid4().version, uuid.uuid4() == uuid.uuid4()))
show(lambda: (uuid.uuid1(node=5, clock_seq=7).fields[3:], uuid.uuid1().version, uuid.uuid4().variant == uuid.RFC_4122))
