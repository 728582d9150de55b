# Import strings validated and dumped.
import math
from pydantic import BaseModel, Field, ImportString, ValidationError
class M(BaseModel):
    o: ImportString = Field('math:cos', validate_default=True)
for v in 'math.cos', 'math:pi', math.sin, 'os.path', 'sys.stdout', 'collections.abc:Mapping', 'foo.bar', 'math.nothing':
    try:
        print(M(o=v).model_dump_json())
    except ValidationError as e:
        print(e)
print(M())
