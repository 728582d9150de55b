# Url and MultiHostUrl: their parts, building them, and constraints.
from pydantic_core import MultiHostUrl, SchemaValidator, Url, ValidationError
from pydantic_core import core_schema as cs


def outcome(validate, value, **options):
    try:
        return repr(validate(value, **options))
    except ValidationError as error:
        return " ".join(f"{item['type']}{list(item['loc']) or str()}" for item in error.errors())


def grid(schema, values=(), texts=(), config=None, **options):
    """Prints what the schema makes of each Python value and JSON text, lax and then strict."""
    validator = SchemaValidator(schema, config)
    print("==", validator.title)
    for validate, inputs in (validator.validate_python, values), (validator.validate_json, texts):
        for value in inputs:
            results = [outcome(validate, value, strict=strict, **options) for strict in (False, True)]
            print(repr(value), *results, sep=" | ")


for text in "https://u:p@example.org:443/a b?x=1&y=%20#f", "http://münchen.de", "mailto:a@b", "redis://h":
    url = Url(text)
    print(repr(url), url.scheme, url.username, url.password, url.host, url.port, url.path, url.query)
    print(url.fragment, url.query_params(), url.unicode_host(), url.unicode_string())
    print(Url(text, preserve_empty_path=True))
for text in "postgres://u:p@a:1,b/db?x=1", "https://münchen.de,b", "db:///file":
    url = MultiHostUrl(text)
    print(repr(url), url.hosts(), url.path, url.unicode_string())
print(Url.build(scheme="http", host="h", username="u", port=1, path="p", query="q", fragment="f"))
print(MultiHostUrl.build(scheme="db", hosts=[{"host": "a", "username": "u@"}, {"host": "b", "port": 2}]))
print(Url("http://a") == Url("HTTP://A/"), Url("http://a") < Url("http://b"), Url("http://a") == "http://a/")

values = ["http://a", " http://a", "db:///x", "db://a,,b", "ftp://a", "", b"http://a", Url("http://a")]
for kind in cs.url_schema, cs.multi_host_url_schema:
    grid(kind(allowed_schemes=["http", "db"], default_host="d", default_port=9, default_path="/p"), values)
