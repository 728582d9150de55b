# Subclasses of URL types, and constraints on them.
import pickle
from typing import Annotated, Any, Union
from pydantic import *
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class Mine(AnyUrl):
    _constraints = UrlConstraints(allowed_schemes=['x'], default_port=5, default_path='/p', host_required=True)
show(lambda: Mine('x://h'))
show(lambda: Mine('y://h'))
show(lambda: TypeAdapter(Annotated[HttpUrl, UrlConstraints(max_length=12)]).validate_python('http://a.example'))
show(lambda: TypeAdapter(Annotated[str, UrlConstraints(max_length=1)]))
show(lambda: TypeAdapter(Annotated[HttpUrl, Field(max_length=20)]).json_schema())
show(lambda: TypeAdapter(Annotated[HttpUrl, Strict()]).validate_python('http://a.example'))
show(lambda: TypeAdapter(Any).dump_json({HttpUrl('http://a.example'): PostgresDsn('postgres://a/b')}))
show(lambda: TypeAdapter(Union[HttpUrl, int]).dump_python(1))
show(lambda: pickle.loads(pickle.dumps(PostgresDsn('postgres://a/b'))))
show(lambda: PostgresDsn.build(scheme='postgres', host='h', username='a@b', password='p/w'))
show(lambda: TypeAdapter(AnyUrl, config={'url_preserve_empty_path': True}).validate_python('http://a'))
