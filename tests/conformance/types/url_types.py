# URL classes: parsing, parts, constraints, comparison and dumping.
import copy
from typing import Annotated, Any

import pydantic
from pydantic import AnyUrl, BaseModel, Field, HttpUrl, PostgresDsn, TypeAdapter, UrlConstraints, ValidationError


def attempt(annotation, *inputs, **options):
    adapter = TypeAdapter(annotation)
    for value in inputs:
        try:
            result = adapter.validate_python(value, **options)
            print(repr(result), repr(adapter.dump_python(result)), adapter.dump_json(result))
        except ValidationError as error:
            print(error.title, error.errors(include_url=False))


def outline(schema):
    if isinstance(schema, dict):
        return {key: outline(value) for key, value in schema.items() if key not in ('metadata', 'ref', 'schema_ref')}
    if isinstance(schema, (list, tuple)):
        return [outline(item) for item in schema]
    return schema.__name__ if callable(schema) else schema


def describe(*annotations):
    for adapter in map(TypeAdapter, annotations):
        print(outline(adapter.core_schema))
        print(adapter.json_schema(), adapter.json_schema(mode='serialization'))


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class SecureUrl(AnyUrl):
    _constraints = UrlConstraints(allowed_schemes=['https'], default_port=8443)


class Site(BaseModel):
    home: HttpUrl
    database: PostgresDsn | None = None
    other: Any = None
    short: HttpUrl = Field(None, max_length=12, exclude=True)


attempt(HttpUrl, 'HTTP://Example.org', 'https://bücher.example/a b?q=1#x', b'http://a.b', 'ftp://a.b', 'a.b', 'http://', '', 5, AnyUrl('http://a.b'))
attempt(AnyUrl, 'mailto:a@b.c', HttpUrl('http://a.b'), PostgresDsn('postgres://h/d'))
attempt(SecureUrl, 'https://a.b', 'http://a.b')
attempt(Annotated[AnyUrl, UrlConstraints(max_length=12, preserve_empty_path=True)], 'http://a.b', 'http://abc.def')
attempt(PostgresDsn, 'postgres://u:p@a:1,b:2/d?x=1', 'postgres:///d', 'mysql://h')
attempt(int | HttpUrl, 'x')
for name in sorted(name for name in pydantic.__all__ if name.endswith(('Url', 'Dsn'))):
    cls = getattr(pydantic, name)
    print(cls, cls.__mro__[1].__name__, cls._constraints)
    attempt(cls, (cls._constraints.allowed_schemes or ['any'])[0] + '://', 'other://h')
describe(AnyUrl, HttpUrl, PostgresDsn, Annotated[HttpUrl, UrlConstraints(host_required=True, max_length=9)])

url = HttpUrl('https://me:pw@xn--bcher-kva.example:8080/p?a=1&b=%20#top')
print(url.scheme, url.username, url.password, url.host, url.port, url.path, url.query, url.fragment, len(url))
print(url.unicode_host(), url.unicode_string(), url.query_params(), url.encoded_string(), copy.deepcopy(url), copy.copy(url))
print(url == HttpUrl(str(url)), url == AnyUrl(str(url)), url == str(url), url < HttpUrl('https://z.z'), len({url, HttpUrl(url)}))
print(repr(HttpUrl.build(scheme='https', host='a.b', port=1, path='x', query='q')), PostgresDsn('postgres://u@a,b:2/d').hosts())
print(repr(PostgresDsn.build(scheme='postgres', hosts=[{'host': 'a', 'port': 1, 'username': None, 'password': None}], path='d')))
site = Site(home='http://a.b', database='postgres://h/d', other=url)
print(site, site.model_dump(), site.model_dump(mode='json'), site.model_dump_json(), Site.model_validate_json(site.model_dump_json()).home, sep='\n')
show(lambda: Site(home=url, short=url))
show(lambda: HttpUrl('nope'))
show(lambda: url < AnyUrl('http://a.b'))
show(lambda: Site.model_construct(home='text').model_dump(warnings='error'))
show(lambda: TypeAdapter(Annotated[str, UrlConstraints(max_length=1)]))
