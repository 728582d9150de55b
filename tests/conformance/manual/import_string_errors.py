# What an import string says when it fails.
from typing import Annotated
from pydantic import Field, ImportString, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
a = TypeAdapter(ImportString)
for v in 'math:nope', 'collections.nope', 'json.nope.x', ':', '', 'a:b:c', 'math.', '.math', 'builtins.list', 'pydantic.BaseModel', 'collections.abc.Mapping', 1, 'os:path':
    show(lambda: a.dump_json(a.validate_python(v)))
show(lambda: TypeAdapter(Annotated[ImportString[float], Field(ge=4)]).validate_python('math.pi'))
show(lambda: a.json_schema())
