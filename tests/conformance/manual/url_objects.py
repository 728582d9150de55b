# URL objects compared, copied and built.
import copy
from pydantic import AnyUrl, AnyHttpUrl, HttpUrl, FileUrl, MongoDsn, KafkaDsn, TypeAdapter, UrlConstraints
from pydantic_core import Url, MultiHostUrl
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
a = HttpUrl('https://u:p@a.example:443/x?q=1&r=2#f')
print(a.query_params(), a.port, a == AnyUrl(str(a)), a < HttpUrl('https://b.example'), len(a), copy.deepcopy(a) == a, a._url, a.encoded_string(), HttpUrl._constraints)
show(lambda: AnyHttpUrl.build(scheme='http', host='h', path='p', port=1))
show(lambda: TypeAdapter(HttpUrl).validate_python(Url('http://a.example')))
show(lambda: MultiHostUrl.build(scheme='x', hosts=[{'host': 'a', 'port': 1, 'username': None, 'password': None}]))
show(lambda: (FileUrl('file:///a'), KafkaDsn('kafka://'), MongoDsn('mongodb://a,b/c').hosts()))
show(lambda: TypeAdapter(HttpUrl).dump_python('x', warnings='error'))
show(lambda: setattr(a, 'host', 'x'))
show(lambda: UrlConstraints(max_length=1).defined_constraints)
