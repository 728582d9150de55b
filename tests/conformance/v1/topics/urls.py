# URL types and their parts.
from pydantic import (
    AnyHttpUrl,
    AnyUrl,
    FileUrl,
    HttpUrl,
    KafkaDsn,
    MongoDsn,
    PostgresDsn,
    RedisDsn,
    parse_obj_as,
    schema_of,
    stricturl,
    ValidationError,
)


def show(kind, text):
    try:
        url = parse_obj_as(kind, text)
        print(
            repr(url),
            url.scheme,
            url.user,
            url.password,
            url.host,
            url.tld,
            url.host_type,
            url.port,
            url.path,
            url.query,
            url.fragment,
        )
    except ValidationError as error:
        print([(e['type'], e['msg']) for e in error.errors()])


for text in (
    'http://example.com',
    ' https://u:p@a.example.co.uk:8443/x/y?q=1#top ',
    'http://localhost',
    'ftp://example.com',
    'example.com',
    'http://127.0.0.1:80',
    'http://[::1]:8/',
    'https://www.münchen.de/',
    'http://a.com:99999',
    'http://a.com/a b',
    'http://',
    'http://-a.com',
    'http://a_b.com.',
    '',
    5,
    'http://example.xn--p1ai',
    'HTTP://A.COM',
    'http://a.1',
):
    for kind in (AnyUrl, AnyHttpUrl, HttpUrl):
        show(kind, text)
show(FileUrl, 'file:///etc/x')
show(RedisDsn, 'redis://')
show(KafkaDsn, 'kafka://')
show(MongoDsn, 'mongodb://u@db.example.com')
show(PostgresDsn, 'postgres://u:p@localhost:5432/app')
show(PostgresDsn, 'postgres://localhost/app')
print(parse_obj_as(PostgresDsn, 'postgres://u@a.db.net:1,b.db.net:2/app').hosts)
show(stricturl(allowed_schemes={'ws'}), 'ws://host')
print(schema_of(HttpUrl), PostgresDsn.build(scheme='postgres', user='u', host='h', port='1', path='/d'))
