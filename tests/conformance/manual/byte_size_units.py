# ByteSize units and bounds.
from typing import Annotated
from pydantic import ByteSize, Field, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
a = TypeAdapter(ByteSize)
for v in '1.0', '1 kbit', '5.1 Eib', ' 1 b ', '1LiB', b'1kb', -1, 1.5, '':
    show(lambda: (a.validate_python(v), a.validate_python(v).human_readable(separator=' ')))
show(lambda: ByteSize(1).to('x'))
show(lambda: TypeAdapter(Annotated[ByteSize, Field(le=5)]).validate_python('1kb'))
print(a.json_schema(), a.json_schema(mode='serialization'), ByteSize.byte_sizes['kib'])
